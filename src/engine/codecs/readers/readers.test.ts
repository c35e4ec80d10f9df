import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { dngOf, SENSOR } from '../../../../testing/dng.ts';
import { largestDifference, noisePixels, sharpOf } from '../../../../testing/picture-files.ts';
import { hasSampleData, samplePath } from '../../../../testing/sample-data.ts';
import { useScratchFolder } from '../../../../testing/scratch-folder.ts';
import { decodePicture } from '../decode.ts';
import { readPictureInfo, previewOf } from '../thumbnail.ts';

const scratch = useScratchFolder();
const sample = (name) => readFileSync(samplePath('formats', name));

function saved(bytes, name = 'in') {
  writeFileSync(scratch(name), bytes);
  return scratch(name);
}

describe('camera RAW', () => {
  test('is balanced as shot, with mid-grey at 18% and highlights above white', async () => {
    // Green clips at 1, but red does not until 2.
    const greys = [0.1, 0.99, 1.2, 1.7];
    const { pixels, info } = await decodePicture(saved(dngOf((x) => greys[x >> 4])));
    expect(info).toMatchObject({ format: 'raw', depth: 16 });
    const [middle, white, above, brightest] = greys.map((_, patch) => {
      const at = 3 * (16 * SENSOR.width + 16 * patch + 8);
      return Array.from(pixels.data.subarray(at, at + 3), (code) => pixels.color.curves[code]);
    });
    expect(largestDifference(middle, [0.18, 0.18, 0.18])).toBeLessThan(0.003);
    expect(largestDifference(white, [1, 1, 1])).toBeLessThan(0.01);
    expect(above[1]).toBeGreaterThan(1.02);
    expect(brightest[1]).toBeGreaterThan(above[1] + 0.02);
    expect(Math.max(...brightest) - Math.min(...brightest)).toBeLessThan(0.03);
  });

  test('is turned upright, and its header knows', async () => {
    const path = saved(dngOf((x) => (x < 32 ? 0.5 : 0), { orientation: 6 }));
    const { pixels } = await decodePicture(path);
    expect(await readPictureInfo(path)).toMatchObject({ width: 32, height: 64 });
    expect(pixels).toMatchObject({ width: 32, height: 64 });
    expect(pixels.data[3 * 32 * 8]).toBeGreaterThan(1000);
    expect(pixels.data[3 * 32 * 56]).toBe(0);
  });
});

describe('a small file that claims a huge size is refused from its header:', () => {
  const patched = (bytes, ...places) => {
    for (const [write, at] of places) bytes[write](16_385, at);
    return bytes;
  };
  const small = () => sharpOf(noisePixels(8, 8, 3, 8));

  test.each(
    Object.entries({
      async JPEG() {
        const bytes = await small().jpeg().toBuffer();
        const at = bytes.indexOf(Buffer.of(0xff, 0xc0)) + 5;
        return patched(bytes, ['writeUInt16BE', at], ['writeUInt16BE', at + 2]);
      },
      async AVIF() {
        const bytes = await small().avif({ effort: 0 }).toBuffer();
        const at = bytes.indexOf('ispe') + 8;
        return patched(bytes, ['writeUInt32BE', at], ['writeUInt32BE', at + 4]);
      },
      async GIF() {
        const bytes = await small().gif({ effort: 1 }).toBuffer();
        const at = bytes.indexOf(Buffer.of(0x2c, 0, 0, 0, 0, 8, 0, 8, 0)) + 5;
        return patched(bytes, ...[6, 8, at, at + 2].map((place) => ['writeUInt16LE', place]));
      },
      BMP() {
        const bytes = Buffer.concat([Buffer.from('BM')], 64)
          .fill(40, 14, 15)
          .fill(24, 28, 29);
        return patched(bytes, ['writeInt32LE', 18], ['writeInt32LE', 22]);
      },
      'JPEG XL'() {
        // Not small; a height of 18 bits; square; and all else by default.
        const bits = (2 << 1) | (16_384 << 3) | (1 << 21) | (1 << 24);
        return Buffer.concat([Buffer.of(0xff, 0x0a), Buffer.from(Uint32Array.of(bits).buffer)], 64);
      },
      DNG: () => dngOf(() => 0, { claimed: { width: 16_385, height: 16_385 } }),
    }),
  )('%s', async (_, make) => {
    await expect(readPictureInfo(saved(await make()))).rejects.toThrow(
      /16385 × 16385 .* over the limit/,
    );
  });
});

describe.skipIf(!hasSampleData)('of the sample files', () => {
  test.each([
    'heic/iphone7_p3.heic',
    'heic/rgba_10bit_128.heif',
    'jxl/bicycles.jxl',
    'gif/hopper.gif',
    'bmp/rgb24.bmp',
    'bmp/pal8rle.bmp',
    'raw/canon_kiss_x4_colorchecker.dng',
    'raw/nikon_d500_lossy_linear.dng',
  ])('%s is refused when cut off', async (name) => {
    const whole = sample(name);
    for (const share of [0.01, 0.9]) {
      const path = saved(whole.subarray(0, share * whole.length));
      await expect(decodePicture(path)).rejects.toThrow(/"in": it is (cut off|not a)/);
    }
  });

  test.each([
    ['gif/animated.gif', 'gif', [expect.stringContaining('only the first')]],
    ['bmp/pal8.bmp', 'bmp', []],
    ['jxl/grayscale_jpeg.jxl', 'jxl', []],
    ['heic/rgba_10bit_128.heif', 'heic', []],
    ['raw/nikon_d500_lossy_linear.dng', 'raw', []],
  ])('%s is known by its content, under any name', async (name, format, warnings) => {
    const { info } = await decodePicture(saved(sample(name), '-Árvíz 写真 é #1 50%?.JPG'));
    expect(info).toMatchObject({ format, warnings });
  });

  test.each([
    'formats/heic/iphone8plus_p3_irot.heic',
    'formats/raw/nikon_d500_lossy_linear.dng',
    'photos/sunset_pier.jpg',
  ])('%s offers a preview of its own shape', async (name) => {
    const [preview, whole] = [
      await previewOf(samplePath(name)),
      await readPictureInfo(samplePath(name)),
    ];
    expect(preview.width / preview.height).toBeCloseTo(whole.width / whole.height, 1);
  });
});
