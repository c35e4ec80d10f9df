import { expect, test } from 'vitest';
import { decode, largestDifference, pixelAt, raster } from '../../../testing/raster.ts';
import { render } from '../../../testing/render.ts';
import { mainChain, removeFromChain } from './edit-chain.ts';
import { flipped, turned } from './edit-framing.ts';
import { addPictureLayer, withLayersSizedByPhoto } from './edit-layers.ts';
import { addNode } from '../graph/edit-nodes.ts';
import { OUTPUT, connect } from './edit-wires.ts';
import { photoDocument } from '../graph/recipe.ts';

const pictures = { photo: raster(6, 4, () => [0]), second: raster(3, 9, () => [1]) };
const BARE = photoDocument('photo');
const SECOND = { type: 'source', params: { path: 'second' } };

test('a layer covers the photo at the photo’s size, and is removed as one', async () => {
  const document = addPictureLayer(BARE, SECOND, pictures.photo);
  const result = await render({ document, pictures });
  expect([result.width, result.height]).toEqual([6, 4]);
  expect(pixelAt(result, 0, 0)[0]).toBeCloseTo(1, 4);
  expect(removeFromChain(document, document.output)).toEqual(BARE);
});

test('layers lie in the order dropped, and the sliders act on them', async () => {
  const dark = { id: 'dark', type: 'exposure', inputs: { image: 'photo' }, params: { ev: -2 } };
  const edited = { ...addNode(BARE, dark), output: 'dark' };
  const grey = { type: 'source', params: { path: 'grey' } };
  const document = [SECOND, grey].reduce(
    (graph, source) => addPictureLayer(graph, source, pictures.photo),
    edited,
  );
  const all = { ...pictures, grey: raster(2, 2, () => [0.4]) };
  expect(pixelAt(await render({ document, pictures: all }), 0, 0)[0]).toBeCloseTo(0.4 / 4, 4);
});

test.each([0, 1, 2, 3])(
  'a layer is upright on a photo that is turned by %i quarters',
  async (quarters) => {
    const corners = raster(4, 4, (x, y) => [(x + 4 * y) / 16]);
    const square = { photo: raster(4, 4, () => [0]), second: corners };
    const framed = turned(BARE, quarters);
    for (const photo of [framed, flipped(framed, 'horizontal'), flipped(framed, 'vertical')]) {
      const document = addPictureLayer(photo, SECOND, square.photo);
      expect(largestDifference(await render({ document, pictures: square }), corners)).toBeLessThan(
        0.01,
      );
    }
  },
);

const blend = {
  id: 'blend',
  type: 'blend',
  inputs: { image: 'second' },
  params: { opacity: 0.25 },
};
const halfWired = connect(
  [{ id: 'second', ...SECOND }, blend].reduce(addNode, BARE),
  'blend',
  OUTPUT,
  'image',
);
const wired = connect(halfWired, 'photo', 'blend', 'background');

test('a picture that is wired over the photo by hand stays on top, and takes the photo’s size', async () => {
  const document = withLayersSizedByPhoto(halfWired, wired);
  const result = await render({ document, pictures });
  expect([result.width, result.height]).toEqual([6, 4]);
  expect(pixelAt(result, 0, 0)[0]).toBeCloseTo(decode(0.25), 4);
  expect(mainChain(document).map(({ id }) => id)).toEqual(['photo', 'blend']);
});

test('a blend that was stored the other way round is left as it is', () => {
  const edited = addNode(wired, { id: 'grain', type: 'grain' });
  expect(withLayersSizedByPhoto(wired, edited)).toBe(edited);
});
