import { writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import {
  largestDifference,
  noisePixels,
  patchPixels,
  sharpOf,
  storedPixels,
} from '../../../testing/picture-files.ts';
import { runTintype } from '../../../testing/run-tintype.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { writePicture } from '../../engine/codecs/encode.ts';
import { embedInPng } from '../../engine/codecs/embed.ts';

const scratch = useScratchFolder();

async function render(args: string, output = 'out.png') {
  expect(await runTintype(scratch(), `render ${args} -o ${output} --force`)).toMatchObject({
    status: 0,
    stderr: '',
  });
  return {
    ...(await storedPixels(scratch(output))),
    file: await sharp(scratch(output)).metadata(),
  };
}

test.each([
  [8, 0],
  [16, 1],
] as const)('an unedited %i-bit PNG comes back within %i codes', async (depth, codes) => {
  const pixels = noisePixels(613, 401, 3, depth);
  await sharpOf(pixels).png().toFile(scratch('in.png'));
  const result = await render('in.png');
  expect(result).toMatchObject({ depth, channels: 3 });
  expect(largestDifference(result.data, pixels.data)).toBeLessThanOrEqual(codes);
});

test('floats stay unbounded', async () => {
  const pixels = noisePixels(31, 17, 3, 32);
  await writePicture(pixels, scratch('in.tif'), { format: 'tiff', profile: 'srgb' });
  const { data } = await render('in.tif -f exposure:ev=1', 'out.tif');
  expect(
    largestDifference(
      data,
      pixels.data.map((light) => 2 * light),
    ),
  ).toBeLessThan(1e-4);
});

// How the stored picture 1 2 3 / 4 5 6 is meant to be seen, from the EXIF standard.
test.each([
  [1, '123/456'],
  [2, '321/654'],
  [3, '654/321'],
  [4, '456/123'],
  [5, '14/25/36'],
  [6, '41/52/63'],
  [7, '63/52/41'],
  [8, '36/25/14'],
])('EXIF orientation %i is exported upright, as %s', async (orientation, seen) => {
  const greys = { ...noisePixels(3, 2, 1, 8), data: Uint8Array.of(40, 80, 120, 160, 200, 240) };
  await sharpOf(greys)
    .withMetadata({ orientation })
    .jpeg({ quality: 100 })
    .toFile(scratch('in.jpg'));
  const { data, width, channels, file } = await render('in.jpg --quality 100', 'out.jpg');
  const digits = [...data]
    .filter((_, index) => index % channels === 0)
    .map((grey) => Math.round(grey / 40));
  expect(digits.join('')).toBe(seen.replaceAll('/', ''));
  expect(width).toBe(seen.indexOf('/'));
  expect(file.orientation ?? 1).toBe(1);
});

test.each([8, 16] as const)(
  'at %i bits, Display P3 red stays apart from sRGB red',
  async (depth) => {
    const reds = patchPixels(
      [
        [255, 0, 0],
        [234, 51, 35],
      ],
      depth,
    );
    const { icc } = await sharp(
      await sharpOf(reds).withIccProfile('p3').png().toBuffer(),
    ).metadata();
    writeFileSync(
      scratch('in.png'),
      Buffer.concat(embedInPng(await sharpOf(reds).png().toBuffer(), { icc })),
    );

    for (const args of ['in.png', 'in.png --profile display-p3']) {
      const { data, file } = await render(args);
      expect(largestDifference(data, reds.data) / (2 ** depth - 1)).toBeLessThanOrEqual(2 / 255);
      expect(file.icc?.includes(Buffer.from('Display P3', 'utf16le').swap16())).toBe(true);
    }
    const { data } = await render('in.png --profile srgb --depth 8');
    expect(
      largestDifference(
        data,
        patchPixels([
          [255, 0, 0],
          [255, 0, 0],
        ]).data,
      ),
    ).toBeLessThanOrEqual(2);
  },
);

test.each(['png', 'jpg', 'webp', 'tif'])(
  'an untagged colour is sRGB, and its .%s says so',
  async (extension) => {
    const brown = patchPixels([[200, 100, 50]]);
    await sharpOf(brown).png().toFile(scratch('in.png'));
    const { data, file } = await render('in.png', `out.${extension}`);
    expect(largestDifference(data, brown.data)).toBeLessThanOrEqual(2);
    expect(file.icc?.includes(Buffer.from('sRGB', 'utf16le').swap16())).toBe(true);
  },
);
