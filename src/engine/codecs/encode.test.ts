import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import {
  largestDifference,
  noisePixels,
  patchPixels,
  storedPixels,
} from '../../../testing/picture-files.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { PROFILE_NAMES } from '../../core/color/spaces.ts';
import { FORMAT_NAMES } from '../../core/export-options.ts';
import { writePicture } from './encode.ts';
import { writeProfile } from './icc/write-profile.ts';

const scratch = useScratchFolder();

test.each([
  ['png', 8],
  ['png', 16],
  ['tiff', 8],
  ['tiff', 16],
  ['tiff', 32],
] as const)('%s at %i bits keeps every sample, in every profile', async (format, depth) => {
  const side = fc.integer({ min: 1, max: 40 });
  const profiles = fc.constantFrom(...PROFILE_NAMES);
  await fc.assert(
    fc.asyncProperty(
      side,
      side,
      fc.constantFrom(3, 4),
      profiles,
      async (width, height, channels, profile) => {
        const pixels = noisePixels(width, height, channels, depth);
        await writePicture(pixels, scratch('out'), { format, profile, force: true });
        expect(await storedPixels(scratch('out'))).toEqual(
          noisePixels(width, height, channels, depth),
        );
      },
    ),
    { seed: 1, numRuns: 15 },
  );
});

test('a TIFF of many strips, the last one short, comes back whole', async () => {
  const pixels = noisePixels(701, 1003, 4, 16);
  await writePicture(pixels, scratch('out'), { format: 'tiff', profile: 'srgb' });
  expect(largestDifference((await storedPixels(scratch('out'))).data, pixels.data)).toBe(0);
});

// Where each space's (200, 100, 50) lies in sRGB, worked out from the published matrices.
const IN_SRGB = {
  srgb: [200, 100, 50],
  'display-p3': [215, 93, 31],
  'adobe-rgb': [227, 100, 42],
  rec2020: [246, 94, 50],
  prophoto: [255, 80, 47],
};

test.each(
  FORMAT_NAMES.flatMap((format) => PROFILE_NAMES.map((profile) => [format, profile] as const)),
)('lcms reads a %s in %s as the colour that it stands for', async (format, profile) => {
  await writePicture(patchPixels([[200, 100, 50]]), scratch('out'), {
    format,
    profile,
    quality: 100,
  });
  const color = (await sharp(scratch('out')).raw().toBuffer()).subarray(0, 3);
  expect(largestDifference(color, IN_SRGB[profile])).toBeLessThanOrEqual(format === 'webp' ? 3 : 2);
});

test('float TIFF is tagged as linear', async () => {
  await writePicture(noisePixels(2, 2, 3, 32), scratch('out'), {
    format: 'tiff',
    profile: 'rec2020',
  });
  expect((await sharp(scratch('out')).metadata()).icc).toEqual(
    writeProfile('rec2020', { linear: true }),
  );
});

test('transparency is kept by WebP and AVIF, and becomes white in JPEG', async () => {
  const clear = {
    width: 1,
    height: 1,
    channels: 4,
    depth: 8,
    data: Uint8Array.of(9, 9, 9, 0),
  } as const;
  for (const format of ['webp', 'avif'] as const) {
    await writePicture(clear, scratch(format), { format, profile: 'srgb' });
    expect((await sharp(scratch(format)).metadata()).hasProfile).toBe(true);
    expect((await storedPixels(scratch(format))).data[3]).toBe(0);
  }
  await writePicture(clear, scratch('jpeg'), { format: 'jpeg', profile: 'srgb' });
  expect([...(await storedPixels(scratch('jpeg'))).data]).toEqual([255, 255, 255]);
});

test.each([
  [89, '4:2:0'],
  [90, '4:4:4'],
])('JPEG at quality %i has %s chroma', async (quality, chroma) => {
  await writePicture(noisePixels(16, 16, 3, 8), scratch('out'), {
    format: 'jpeg',
    profile: 'srgb',
    quality,
  });
  expect((await sharp(scratch('out')).metadata()).chromaSubsampling).toBe(chroma);
});

test.each([
  ['webp', 16383],
  ['avif', 16384],
  ['jpeg', 65500],
] as const)('%s takes a side of %i, and no more', async (format, side) => {
  const write = (width: number) =>
    writePicture(noisePixels(width, 1, 3, 8), scratch(`${width}`), { format, profile: 'srgb' });
  await expect(write(side)).resolves.toBeGreaterThan(0);
  await expect(write(side + 1)).rejects.toThrow(`at most ${side} pixels a side`);
});

test.each(FORMAT_NAMES)('cancelling a %s while it encodes leaves nothing', async (format) => {
  const controller = new AbortController();
  const { signal } = controller;
  const writing = writePicture(noisePixels(64, 64, 3, 8), scratch('out'), {
    format,
    profile: 'srgb',
    signal,
  });
  controller.abort();
  await expect(writing).rejects.toMatchObject({ name: 'AbortError' });
  expect(readdirSync(scratch())).toEqual([]);
});
