import fc from 'fast-check';
import { expect, test } from 'vitest';
import { photoDocument } from '../graph/recipe.ts';
import { chunkSchema, chunksOf, photosIn } from './batch-chunks.ts';
import { MAX_CALL_BYTES } from './preview-channel.ts';

const overTheWire = (chunk) => chunkSchema.parse(JSON.parse(JSON.stringify(chunk)));

function photoWith(name, ...params) {
  const { nodes, ...rest } = photoDocument(`/photos/${name}`);
  const more = params.map((each, index) => ({ id: `n${index}`, type: 'any', params: each }));
  return { name, document: { ...rest, nodes: [...nodes, ...more] } };
}

/** About 80 kB of it. */
const strokesAt = (y) => [{ points: Array.from({ length: 4000 }, (_, x) => [x / 4001, y]) }];

test('photos arrive as they were sent, however alike their nodes are', () => {
  const value = fc.constantFrom(0, 1, '0', null, [0], [1], [[0]], {}, { a: 0 });
  const params = fc.dictionary(fc.constantFrom('a', 'b'), value, { noNullPrototype: true });
  const property = fc.property(fc.array(fc.array(params, { maxLength: 3 })), (all) => {
    const photos = all.map((each, index) => photoWith(`${index % 3}.jpg`, ...each));
    expect(photosIn([...chunksOf(photos)].map(overTheWire))).toEqual(photos);
  });
  fc.assert(property, { seed: 1 });
});

test('a mask that thousands of photos share is sent once', () => {
  const strokes = strokesAt(0.5);
  const photos = Array.from({ length: 5000 }, (_, index) => photoWith(`${index}.jpg`, { strokes }));
  const sent = JSON.stringify([...chunksOf(photos)]);
  expect(sent.match(/"strokes"/g)).toHaveLength(1);
});

test('photos with masks of their own come in chunks that a call can carry', () => {
  const photos = Array.from({ length: 200 }, (_, y) =>
    photoWith('a.jpg', { strokes: strokesAt(y) }),
  );
  const chunks = [...chunksOf(photos)];
  const lengths = chunks.map((chunk) => JSON.stringify(chunk).length);
  expect(lengths.reduce((sum, length) => sum + length)).toBeGreaterThan(MAX_CALL_BYTES);
  expect(Math.max(...lengths)).toBeLessThan(MAX_CALL_BYTES);
  const heights = photosIn(chunks).map(
    ({ document }) => document.nodes[1].params.strokes[0].points[0][1],
  );
  expect(heights).toEqual([...photos.keys()]);
});
