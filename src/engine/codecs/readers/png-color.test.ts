import { writeFile } from 'node:fs/promises';
import { crc32, deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { patchPixels, sharpOf } from '../../../../testing/picture-files.ts';
import { hasSampleData, samplePath } from '../../../../testing/sample-data.ts';
import { useScratchFolder } from '../../../../testing/scratch-folder.ts';
import { decodePicture } from '../decode.ts';
import { shrinkPicture } from '../thumbnail.ts';
import { writeProfile } from '../icc/write-profile.ts';

const scratch = useScratchFolder();
const words = (...values) =>
  values.flatMap((value) => [24, 16, 8, 0].map((bits) => (value >> bits) & 255));
const SRGB_POINTS = words(31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000);
const P3_POINTS = words(31270, 32900, 68000, 32000, 26500, 69000, 15000, 6000);
const P3_PROFILE = [...Buffer.from('P3\0\0'), ...deflateSync(writeProfile('display-p3'))];
const SRGB_MIDDLE = ((128 / 255 + 0.055) / 1.055) ** 2.4;

async function decodeWith(chunks, depth = 8) {
  const png = await sharpOf(patchPixels([[128, 128, 128]], depth))
    .png()
    .toBuffer();
  const added = Object.entries<number[]>(chunks).map(([type, body]) => {
    const content = Buffer.from([...Buffer.from(type), ...body]);
    return Buffer.from([...words(body.length), ...content, ...words(crc32(content))]);
  });
  await writeFile(scratch('a.png'), [png.subarray(0, 33), ...added, png.subarray(33)]);
  return decodePicture(scratch('a.png'));
}

test.each([
  [{ gAMA: words(100000) }, 'sRGB (gamma 1)', 'srgb', 128 / 255],
  [
    { gAMA: words(55556), cHRM: P3_POINTS },
    'Display P3 (gamma 1.8)',
    'display-p3',
    (128 / 255) ** 1.8,
  ],
  [{ cICP: [12, 13, 0, 1], gAMA: words(100000) }, 'Display P3', 'display-p3', SRGB_MIDDLE],
  // Code 128 of PQ is 94.07 nits.
  [{ cICP: [9, 16, 0, 1] }, 'Rec. 2020 (PQ)', 'rec2020', 94.07 / 203],
  [{ iCCP: P3_PROFILE, cICP: [9, 16, 0, 1] }, 'Rec. 2020 (PQ)', 'rec2020', 94.07 / 203],
  [{ iCCP: P3_PROFILE, cICP: [2, 2, 0, 1] }, 'Display P3', 'display-p3', SRGB_MIDDLE],
])(
  'chunks that state a colour space are honoured (%#)',
  async (chunks, colorSpace, profile, light) => {
    const { info, pixels } = await decodeWith(chunks);
    expect(info).toMatchObject({ colorSpace, profile });
    expect(pixels.color.curves[128]).toBeCloseTo(light, 3);
  },
);

test.each([
  { sRGB: [0], gAMA: words(100000) },
  { gAMA: words(45455), cHRM: SRGB_POINTS },
  { gAMA: words(0), cHRM: words(0, 0, 0, 0, 0, 0, 0, 0) },
  { cICP: [2, 2, 0, 1] },
])('chunks that mean sRGB, or nothing, read exactly as an untagged file (%#)', async (chunks) => {
  expect(await decodeWith(chunks)).toEqual(await decodeWith({}));
});

test.each([8, 16])('a narrow range runs from 16 to 235, shifted up to %i bits', async (depth) => {
  const { curves } = (await decodeWith({ cICP: [1, 8, 0, 0] }, depth)).pixels.color;
  const lights = [0, 16, 89, 235, 255].map((code) => curves[code << (depth - 8)]);
  expect(lights).toEqual([0, 0, 1 / 3, 1, 239 / 219].map((light) => expect.closeTo(light, 6)));
});

test('a thumbnail follows the chunks too', async () => {
  await decodeWith({ iCCP: P3_PROFILE, cICP: [1, 8, 0, 1] });
  // Linear light of 128/255 is encoded as 188.
  expect([...(await shrinkPicture(scratch('a.png'), 1)).pixels]).toEqual([188, 188, 188, 255]);
});

test.skipIf(!hasSampleData)(
  'a compact sRGB profile is called sRGB, whatever it calls itself',
  async () => {
    expect((await decodePicture(samplePath('photos/dahlia.jpg'))).info.colorSpace).toBe('sRGB');
  },
);
