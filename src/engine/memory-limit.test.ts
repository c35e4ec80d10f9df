import { readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { afterAll, afterEach, beforeEach, describe, expect, test } from 'vitest';
import { patchPixels, sharpOf } from '../../testing/picture-files.ts';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { TintypeError } from '../core/errors.ts';
import { allocateSamples } from '../core/pixels.ts';
import { shrinkPicture } from './codecs/thumbnail.ts';
import { checkRoomFor } from './codecs/target.ts';
import { field, writeDirectory, writeTiffHeader } from './containers/tiff-directory.ts';
import { Engine } from './engine.ts';

const scratch = useScratchFolder();
const engine = await Engine.create({ backend: 'cpu' });
afterAll(() => engine.close());

/** A small photo, enlarged, and then through `filters`. */
async function enlarged(width, height, ...filters) {
  await sharpOf(patchPixels([[200, 100, 50]])).toFile(scratch('small.png'));
  const steps = [{ type: 'resize', params: { width, height } }, ...filters];
  const nodes = [
    { id: '0', type: 'source', params: { path: scratch('small.png') } },
    ...steps.map((step, at) => ({ ...step, id: `${at + 1}`, inputs: { image: `${at}` } })),
  ];
  return { format: 'tintype', version: 1, nodes, output: `${steps.length}` };
}

/** A sound RGBA file of a few kilobytes, whose rows are all one black strip. */
function squareTiff(side, bits, orientation = 1) {
  const strip = deflateSync(Buffer.alloc((side * 4 * bits) / 8));
  const each = (type, count, value) => field(type, Array(count).fill(value));
  const fields = new Map([
    [256, each('long', 1, side)],
    [257, each('long', 1, side)],
    [258, each('short', 4, bits)],
    [259, each('short', 1, 8)],
    [262, each('short', 1, 2)],
    [273, each('long', side, 8)],
    [274, each('short', 1, orientation)],
    [277, each('short', 1, 4)],
    [278, each('long', 1, 1)],
    [279, each('long', side, strip.length)],
    [338, each('short', 1, 2)],
    [339, each('short', 4, bits >= 32 ? 3 : 1)],
  ]);
  const at = 8 + strip.length;
  const file = [writeTiffHeader('II', at), strip, writeDirectory(fields, 'II', at)];
  writeFileSync(scratch('scan.tif'), Buffer.concat(file));
  return scratch('scan.tif');
}

test('an output past the limit is refused by name, and nothing is written', async () => {
  await expect(engine.export(await enlarged(65535, 65535), scratch('out.png'))).rejects.toThrow(
    new TintypeError(
      'Cannot write "out.png": at 65535 × 65535 it needs 12.89 GB of memory in one piece, and the limit is 4.29 GB.',
    ),
  );
  expect(readdirSync(scratch())).toEqual(['small.png']);
});

test('a frame past the limit is refused, though a part of it renders', async () => {
  const document = await enlarged(65535, 65535);
  await expect(engine.render(document)).rejects.toThrow(/needs [\d.]+ GB.*limit is 4.29 GB/);
  const region = { x: 60_000, y: 60_000, width: 1, height: 1 };
  expect([...(await engine.render(document, { region })).data]).toEqual([200, 100, 50, 255]);
});

test('plain Node writes the largest picture that it opens, at any depth', () => {
  const largest = { width: 16384, height: 16384, channels: 4 };
  expect(() => checkRoomFor('out.tif', 'tiff', { ...largest, depth: 32 })).not.toThrow();
  expect(() => checkRoomFor('out.png', 'png', { ...largest, depth: 16 })).not.toThrow();
});

describe('in Electron, whose allocator ends the process near 2 GiB', () => {
  beforeEach(() => void (process.versions.electron = '45.0.0'));
  afterEach(() => void delete process.versions.electron);

  test.each([
    [11600, 32, 2.16],
    [16384, 16, 2.15],
    [11600, 64, 2.16],
  ])('a TIFF %i pixels square at %i bits is refused', async (side, bits, gigabytes) => {
    await expect(engine.describe(squareTiff(side, bits))).rejects.toThrow(
      `Cannot open "scan.tif": at ${side} × ${side} it needs ${gigabytes} GB of memory in one piece, and the limit is 2 GB.`,
    );
  });

  test('so is the thumbnail of one that would have to be turned whole', async () => {
    const shrinking = shrinkPicture(squareTiff(11600, 32, 6), 100);
    await expect(shrinking).rejects.toThrow('Cannot open "scan.tif": at 11600 × 11600 it needs');
  });

  test('a file is not read whole past the limit', async () => {
    const header = Buffer.alloc(54);
    header.write('BM');
    for (const [at, value] of Object.entries({ 10: 54, 14: 40, 18: 1, 22: 1, 28: 24 }))
      header[at] = value;
    writeFileSync(scratch('padded.bmp'), header);
    truncateSync(scratch('padded.bmp'), 2 ** 31 - 1);
    await expect(engine.describe(scratch('padded.bmp'))).rejects.toThrow(
      'Cannot open "padded.bmp": it needs 2.15 GB',
    );
  });

  test.each([
    ['out.jpg', 27000, {}],
    ['out.tif', 13500, { depth: 32 }],
    // Its encoder would ask for 2 GiB as soon as the file passed 1 GiB.
    ['out.png', 13500, { depth: 16 }],
  ])('%s is refused at %i pixels square', async (name, side, options) => {
    const exporting = engine.export(await enlarged(side, side), scratch(name), options);
    await expect(exporting).rejects.toThrow(
      `Cannot write "${name}": at ${side} × ${side} it needs`,
    );
  });

  test('a buffer between passes is held to the limit too', async () => {
    // The frame takes 4 bytes a pixel, and its summed-area table 32.
    const blur = { type: 'variable-blur', params: { shape: 'box' } };
    const rendering = engine.render(await enlarged(8200, 8200, blur));
    await expect(rendering.then(({ width }) => width)).rejects.toThrow(
      'At 8200 × 8200, Variable blur needs 2.16 GB',
    );
  });

  test('the samples that stacks and decoders set aside are held to the limit', () => {
    expect(() => allocateSamples(32, 2 ** 29)).toThrow(TintypeError);
  });
});
