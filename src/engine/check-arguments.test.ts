import { existsSync, readdirSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { noisePixels, sharpOf } from '../../testing/picture-files.ts';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { photoDocument } from '../core/graph/recipe.ts';
import { Engine, readDocument, TintypeError, writeDocument } from './index.ts';

const scratch = useScratchFolder();
const engine = await Engine.create({ backend: 'cpu' });
afterAll(() => engine.close());

const solid = { id: 'solid', type: 'solid', params: { width: 40, height: 20 } };
const document = { format: 'tintype', version: 1, nodes: [solid], output: 'solid' };

async function expectRefusal(call, message) {
  const error = await call.then(undefined, (thrown) => thrown);
  expect(error).toBeInstanceOf(TintypeError);
  expect(error.message).toContain(message);
  expect(readdirSync(scratch())).toEqual([]);
}

test.each([
  [{ longEdge: 0 }, 'The longEdge is 0, but it must be 1 or more.'],
  [{ longEdge: NaN }, 'The longEdge is NaN'],
  [{ metadata: 'None' }, 'The metadata is "None", but it must be "all", "no-location" or "none".'],
  [{ profile: 'p3' }, 'The profile is "p3", but it must be "srgb", "display-p3"'],
  [{ format: 'gif' }, 'The format is "gif"'],
  [{ depth: 12 }, 'The depth is 12, but it must be 8, 16 or 32.'],
  [{ quality: 0.9 }, 'The quality is 0.9'],
  [{ force: 'no' }, 'The force is "no", but it must be true or false.'],
  [{ signal: new AbortController() }, 'it must be an AbortSignal.'],
  [{ onProgress: true }, 'it must be a function.'],
  ['png', 'The set of options is "png", but it must be an object.'],
])('every way of exporting refuses %j', async (options, message) => {
  await expectRefusal(engine.export(document, scratch('a.png'), options), message);
  await expectRefusal(engine.exportClip(document, scratch('a.mp4'), options), message);
  await expectRefusal(engine.stack(['a.png', 'b.png'], scratch('c.png'), options), message);
});

test.each([
  [() => Engine.create({ backend: 'gpu' }), 'The backend is "gpu"'],
  [() => Engine.create({ cacheBytes: -1 }), 'The cacheBytes is -1'],
  [() => engine.render(document, { scale: 2 }), 'The scale is 2, but it must be above 0 and at'],
  [() => engine.render(document, { profile: 'sRGB' }), 'The profile is "sRGB"'],
  [() => engine.render(document, { region: { width: 4, height: 4 } }), 'The region is { width: 4'],
  [() => engine.render(document, { output: 3 }), 'The output is 3'],
  [() => engine.describe(), "The path is undefined, but it must be a file's path"],
  [() => engine.export(document, { format: 'png' }), "The path is { format: 'png' }"],
  [() => engine.exportLut(document, ''), 'The path is ""'],
  [() => engine.stack('burst', scratch('a.png')), 'The list of frames is "burst"'],
  [() => engine.stack(['a.png', {}], scratch('b.png')), 'The frame at index 1 is {}'],
  [() => engine.stack(['a.png'], scratch('b.png'), { mode: 'Mean' }), 'The mode is "Mean"'],
  [() => engine.alignStack(document), 'The node is undefined'],
  [() => readDocument(7), 'The path is 7'],
])('%s is refused', (call, message) => expectRefusal(call(), message));

test.each([
  [{ ...document, version: 3 }, 'it is a version 3 document, which needs a newer Tintype'],
  [{ ...document, nodes: undefined }, 'nodes is missing'],
  [{ ...document, nodes: [{ ...solid, inputs: 'photo' }] }, 'nodes[0].inputs must be an object'],
  ['edit.tintype', 'it is not a Tintype document'],
  [undefined, 'it is not a Tintype document'],
])('every call refuses the document %j', async (given, reason) => {
  for (const call of [
    () => engine.render(given),
    () => engine.explain(given),
    () => engine.export(given, scratch('a.png')),
    () => engine.exportClip(given, scratch('a.mp4')),
    () => engine.exportLut(given, scratch('a.cube')),
    () => engine.alignStack(given, 'stack'),
    () => writeDocument(given, scratch('a.tintype')),
  ]) {
    await expectRefusal(call(), `Cannot use the document: ${reason}.`);
  }
});

test('what has a plain meaning is taken: nulls, unknown names, fractions and infinity', async () => {
  const widthWith = async (options) =>
    (await engine.export({ ...document, mine: 1 }, scratch('a.png'), { ...options, force: true }))
      .width;
  expect(await widthWith({ longEdge: null, format: null, depth: undefined, mine: 1 })).toBe(40);
  expect(await widthWith({ longEdge: Infinity })).toBe(40);
  expect(await widthWith({ longEdge: 10.2 })).toBe(10);
  const region = { x: 30, y: -5, width: Infinity, height: 10 };
  expect(await engine.render(document, { region })).toMatchObject({ width: 10, height: 5 });
});

test('a document of more nodes than a file holds renders, but is not saved', async () => {
  const spare = Array.from({ length: 2000 }, (_, at) => ({ ...solid, id: `${at}` }));
  const large = { ...document, nodes: [solid, ...spare] };
  expect(await engine.render(large)).toMatchObject({ width: 40 });
  await expectRefusal(writeDocument(large, scratch('a.tintype')), 'it has over 2000 nodes');
});

test('close waits for the exports under way, whether they succeed or fail', async () => {
  await sharpOf(noisePixels(300, 200, 3, 8)).toFile(scratch('in.png'));
  const exporting = engine.export(photoDocument(scratch('in.png')), scratch('out.png'));
  const failing = engine.export(photoDocument(scratch('absent.png')), scratch('other.png'));
  const outcomes = Promise.allSettled([exporting, failing]);
  await engine.close();
  expect(existsSync(scratch('out.png'))).toBe(true);
  expect((await outcomes).map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
});
