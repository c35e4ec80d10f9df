// A program that was written for version 1 documents keeps its results.

import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { patchPixels, sharpOf } from '../../testing/picture-files.ts';
import { runTintype } from '../../testing/run-tintype.ts';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { Engine, readDocument, writeDocument } from './index.ts';

const scratch = useScratchFolder();
const engine = await Engine.create({ backend: 'cpu' });
afterAll(() => engine.close());

beforeEach(() => sharpOf(patchPixels([[0, 0, 255]])).toFile(scratch('blue.png')));

/** Only process 1 takes a colour all the way to black. */
function documentOf(version) {
  const photo = { id: 'photo', type: 'source', params: { path: scratch('blue.png') } };
  const params = { blueLuminance: 0 };
  const hsl = { id: 'hsl', type: 'selective-hsl', inputs: { image: 'photo' }, params };
  return { format: 'tintype', version, nodes: [photo, hsl], output: 'hsl' };
}

const blueIn = async (name) => (await sharp(scratch(name)).raw().toBuffer())[2];

test.each([
  [1, true],
  [2, false],
])('every method gives a version %d document its own process', async (version, isBlack) => {
  const document = documentOf(version);
  await engine.export(document, scratch('out.png'));
  await engine.exportLut(document, scratch('out.cube'));
  const pureBlue = readFileSync(scratch('out.cube'), 'utf8').split('\n')[2 + 32 * 33 ** 2];
  const blues = [
    (await engine.render(document)).data[2],
    await blueIn('out.png'),
    Number(pureBlue.split(' ')[2]),
  ];
  expect(blues.map((blue) => blue === 0)).toEqual([isBlack, isBlack, isBlack]);
  expect(document).toEqual(documentOf(version));
});

test('reading, changing and writing a version 1 document keeps its look', async () => {
  await writeDocument(documentOf(1), scratch('old.tintype'));
  const document = await readDocument(scratch('old.tintype'));
  document.nodes[1].params.redHue = 20;
  await writeDocument(document, scratch('old.tintype'), { force: true });
  expect((await engine.render(await readDocument(scratch('old.tintype')))).data[2]).toBe(0);
});

test('on the command line, -f is new work unless it names a process, and an old recipe is not', async () => {
  await writeDocument(documentOf(1), scratch('old.tintype'));
  async function blueAfter(...args) {
    await runTintype(scratch(), ['render', 'blue.png', '-o', 'out.png', '--force', ...args]);
    return blueIn('out.png');
  }
  expect(await blueAfter('-f', 'selective-hsl:blueLuminance=0')).toBeGreaterThan(40);
  expect(await blueAfter('-f', 'selective-hsl:blueLuminance=0,process=1')).toBe(0);
  expect(await blueAfter('--recipe', 'old.tintype', '-f', 'selective-hsl:redHue=5')).toBe(0);
  const added = ['-f', 'invert', '-f', 'channel-mixer:redFromRed=0,greenFromGreen=0'];
  expect(
    await blueAfter('--recipe', 'old.tintype', ...added, '-f', 'selective-hsl:blueLuminance=0'),
  ).toBeGreaterThan(40);
});
