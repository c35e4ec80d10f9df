import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { largestDifference, noisePixels, sharpOf } from '../../../testing/picture-files.ts';
import { hasSampleData, samplePath } from '../../../testing/sample-data.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { TintypeError } from '../../core/errors.ts';
import { FORMAT_NAMES } from '../../core/export-options.ts';
import { decodePicture } from './decode.ts';
import { writePicture } from './encode.ts';

const scratch = useScratchFolder();
const photo = sharpOf(noisePixels(200, 200, 3, 8));

async function refusal(path: string) {
  const error = await decodePicture(path).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TintypeError);
  return error.message;
}

test.each([
  [1, 8],
  [3, 8],
  [4, 8],
  [1, 16],
  [2, 16],
  [3, 16],
  [4, 16],
] as const)('a PNG of %i channels at %i bits gives its own samples', async (channels, depth) => {
  const pixels = noisePixels(7, 5, channels, depth);
  await sharpOf(pixels).png().toFile(scratch('in'));
  const decoded = await decodePicture(scratch('in'));
  expect(decoded.pixels).toMatchObject(pixels);
  expect(decoded.info).toMatchObject({ depth, hasAlpha: channels % 2 === 0, warnings: [] });
});

test('8-bit grey keeps its alpha', async () => {
  const pixels = { ...noisePixels(1, 1, 2, 8), data: Uint8Array.of(70, 30) };
  await sharpOf(pixels).png().toFile(scratch('in'));
  expect([...(await decodePicture(scratch('in'))).pixels.data]).toEqual([70, 70, 70, 30]);
});

test.each([3, 4] as const)('floats of %i channels stay linear and unbounded', async (channels) => {
  const pixels = noisePixels(7, 5, channels, 32);
  await writePicture(pixels, scratch('in'), { format: 'tiff', profile: 'prophoto' });
  const decoded = await decodePicture(scratch('in'));
  expect(decoded.pixels).toMatchObject(pixels);
  expect(decoded.pixels.color.curves).toBeUndefined();
  expect(decoded.info).toMatchObject({ colorSpace: 'Linear ProPhoto RGB', profile: 'prophoto' });
});

test.each(FORMAT_NAMES)('a %s is known by its content, whatever its name', async (format) => {
  const bytes = await sharpOf(noisePixels(20, 2, 3, 8))
    .toFormat(format)
    .toBuffer();
  for (const name of ['WRONG.GIF', 'copy[1]', 'a [b].jpg', '-é #1 50%?']) {
    writeFileSync(scratch(name), bytes);
    expect((await decodePicture(scratch(name))).info).toMatchObject({ format, width: 20 });
  }
});

test('a file that has changed is read afresh', async () => {
  for (const width of [3, 4]) {
    await sharpOf(noisePixels(width, 1, 3, 8))
      .png()
      .toFile(scratch('in'));
    expect((await decodePicture(scratch('in'))).info.width).toBe(width);
  }
});

describe('refuses, naming the file and the cause,', () => {
  test('what is missing, empty, a folder or not a picture', async () => {
    writeFileSync(scratch('empty.jpg'), '');
    writeFileSync(scratch('notes.jpg'), 'hello');
    mkdirSync(scratch('album.jpg'));
    expect(await refusal(scratch('gone.jpg'))).toMatch(/"gone.jpg": there is no such file/);
    expect(await refusal(scratch('empty.jpg'))).toMatch(/"empty.jpg": it is empty/);
    expect(await refusal(scratch('album.jpg'))).toMatch(/"album.jpg": it is a folder/);
    expect(await refusal(scratch('notes.jpg'))).toMatch(/"notes.jpg": it is not a JPEG/);
  });

  test.each([...FORMAT_NAMES, 'progressive'] as const)('a %s that is cut off', async (format) => {
    const image = photo.clone();
    const whole = await (
      format === 'progressive'
        ? image.jpeg({ progressive: true })
        : image.toFormat(format, format === 'avif' ? { effort: 0 } : {})
    ).toBuffer();
    for (const length of [20, whole.length * 0.5, whole.length * 0.95]) {
      writeFileSync(scratch('in'), whole.subarray(0, length));
      expect(await refusal(scratch('in'))).toMatch(/cut off/);
    }
  });

  test('a size over the limit, from the header alone', async () => {
    const png = await photo.clone().png().toBuffer();
    png.writeUInt32BE(20000, 16);
    png.writeUInt32BE(20000, 20);
    png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
    writeFileSync(scratch('in'), png);
    expect(await refusal(scratch('in'))).toMatch(/20000 × 20000 .* 268 megapixels/);
  });
});

test.each([
  [
    'stray bytes before its end',
    (jpeg: Buffer) => [jpeg.subarray(0, -2), Buffer.alloc(40, 1), jpeg.subarray(-2)],
  ],
  ['no end marker', (jpeg: Buffer) => [jpeg.subarray(0, -2)]],
])('a JPEG with %s opens whole, with a warning', async (_, damage) => {
  await photo.clone().jpeg({ progressive: true }).toFile(scratch('whole'));
  writeFileSync(scratch('in'), Buffer.concat(damage(readFileSync(scratch('whole')))));
  const { pixels, info } = await decodePicture(scratch('in'));
  expect(info.warnings).toEqual([expect.stringContaining('"in" is slightly damaged')]);
  expect(largestDifference(pixels.data, await sharp(scratch('whole')).raw().toBuffer())).toBe(0);
});

test.skipIf(!hasSampleData)('an animation opens at its first frame, and says so', async () => {
  const { info } = await decodePicture(samplePath('formats/webp/animated.webp'));
  expect(info).toMatchObject({ height: 80, warnings: [expect.stringContaining('9 frames')] });
});
