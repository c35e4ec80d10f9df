import { writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { largestDifference, patchPixels, sharpOf } from '../../../testing/picture-files.ts';
import { hasSampleData, samplePath } from '../../../testing/sample-data.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { IDENTITY, transform } from '../../core/color/matrix.ts';
import { COLOR_SPACES, PROFILE_NAMES, decodeTransfer, toWorking } from '../../core/color/spaces.ts';
import type { SourcePixels } from '../../core/pixels.ts';
import { decodePicture } from './decode.ts';
import { writePicture } from './encode.ts';
import { colorantsOf } from './icc/connection-space.ts';
import { embedInPng } from './embed.ts';
import { writeProfile } from './icc/write-profile.ts';

const scratch = useScratchFolder();

function workingColor({ data, channels, depth, color }: SourcePixels, pixel: number) {
  const light = (channel: number) => {
    const sample = data[pixel * channels + (channels < 3 ? 0 : channel)]!;
    return color.curves?.[(channel * 2 ** depth + sample) % color.curves.length] ?? sample;
  };
  return transform(color.toWorking, [light(0), light(1), light(2)]);
}

async function decodeTagged(color: number[], profile: Buffer) {
  const png = await sharpOf(patchPixels([color]))
    .png()
    .toBuffer();
  writeFileSync(scratch('in'), Buffer.concat(embedInPng(png, { icc: profile })));
  return decodePicture(scratch('in'));
}

/** Our Rec. 2020 profile, with the tag `replaced` giving way to a new one. */
function withTag(replaced: string, signature: string, body: Buffer) {
  const base = writeProfile('rec2020');
  const profile = Buffer.concat([base, body], base.length + Math.ceil(body.length / 4) * 4);
  const entry = profile.indexOf(replaced);
  profile.writeUInt32BE(profile.length, 0);
  profile.write(signature, entry);
  profile.writeUInt32BE(base.length, entry + 4);
  profile.writeUInt32BE(body.length, entry + 8);
  return profile;
}

function shorts(...values: number[]) {
  return Buffer.from(Uint16Array.from(values, Math.round).buffer).swap16();
}

test.each(PROFILE_NAMES)('a file in %s gets our exact matrix and curve', async (profile) => {
  await writePicture(patchPixels([[0, 0, 0]]), scratch('in'), { format: 'png', profile });
  const { pixels, info } = await decodePicture(scratch('in'));
  const space = COLOR_SPACES[profile];
  expect(info).toMatchObject({ profile, colorSpace: space.title });
  expect(pixels.color.toWorking).toEqual(profile === 'srgb' ? IDENTITY : toWorking(space));
  expect(pixels.color.curves).toEqual(
    Float32Array.from({ length: 256 }, (_, code) => decodeTransfer(code / 255, space.curve)),
  );
});

test("another maker's sRGB profile shares its table with untagged files", async () => {
  const grey = sharpOf(patchPixels([[9, 9, 9]])).png();
  await grey.clone().toFile(scratch('plain'));
  await grey.clone().withIccProfile('srgb').toFile(scratch('tagged'));
  const { color } = (await decodePicture(scratch('tagged'))).pixels;
  expect(color.toWorking).toBe(IDENTITY);
  expect(color.curves).toBe((await decodePicture(scratch('plain'))).pixels.color.curves);
});

test('Display P3 red is not clipped to sRGB', async () => {
  const { pixels } = await decodeTagged([255, 0, 0], writeProfile('display-p3'));
  expect(largestDifference(workingColor(pixels, 0), [1.2249, -0.0421, -0.0196])).toBeLessThan(1e-4);
});

test('each channel follows its own curve', async () => {
  const bent = Buffer.concat([Buffer.from('curv'), shorts(0, 0, 0, 3, 0, 0x4000, 0xffff)]);
  const { color } = (await decodeTagged([0, 0, 0], withTag('gTRC', 'gTRC', bent))).pixels;
  expect(color.curves?.[51]).toBeCloseTo(decodeTransfer(0.2, COLOR_SPACES.rec2020.curve), 6);
  expect(color.curves?.[256 + 51]).toBeCloseTo(0.1, 4);
});

test('a profile of look-up tables is honoured, beyond Display P3', async () => {
  // Linear Rec. 2020, as a lut16Type with two grid points a side. XYZ has 1 at 0x8000.
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((corner) =>
    transform(colorantsOf(COLOR_SPACES.rec2020), [corner >> 2, (corner >> 1) & 1, corner & 1]),
  );
  const ramps = shorts(0, 0xffff, 0, 0xffff, 0, 0xffff);
  const tables = Buffer.concat([
    Buffer.from('mft2\0\0\0\0\x03\x03\x02\0'),
    shorts(...IDENTITY.flat().flatMap((entry) => [entry, 0]), 2, 2),
    ramps,
    shorts(...corners.map((value) => Math.max(value, 0) * 0x8000)),
    ramps,
  ]);
  const profile = withTag('chad', 'A2B0', tables);
  // Version 2, for which lcms adds no black point compensation.
  profile.writeUInt32BE(0x02100000, 8);

  const { pixels, info } = await decodeTagged([0, 102, 0], profile);
  const green = [-0.5876, 1.1329, -0.1006].map((part) => part * 0.4);
  expect(largestDifference(workingColor(pixels, 0), green)).toBeLessThan(0.005);
  expect(info).toMatchObject({ depth: 8, profile: 'rec2020' });
});

test('a profile that cannot be read gives sRGB and a warning', async () => {
  const short = Buffer.concat([Buffer.from('curv'), shorts(0, 0, 0, 1000, 0, 1)]);
  const { pixels, info } = await decodeTagged([1, 2, 3], withTag('rTRC', 'rTRC', short));
  expect(pixels.color.toWorking).toBe(IDENTITY);
  expect(info.warnings).toEqual([expect.stringContaining('read as sRGB')]);
});

test
  .skipIf(!hasSampleData)
  .each([
    'icc/rgb-to-gbr-test.jpg',
    'icc/P3-sRGB-red.png',
    'jpeg/grey_gamma22_concert.jpg',
    'jpeg/pizza-cmyk8-usswop.jpg',
    'jpeg/pizza-rgb8-adobergb.jpg',
    'png/DJI-FC6310-16bit_709_v4_krita.png',
    'png/Nikon-D300-12bit_2020_g1_dt.png',
    'tiff/cmyk-3c-8b.tiff',
    'webp/pizza-displayp3.webp',
  ])('%s has the colours that lcms finds in it', async (name) => {
  const path = samplePath('formats', name);
  const { pixels } = await decodePicture(path);
  const expected = await sharp(path).removeAlpha().raw().toBuffer();
  const errors = Array.from({ length: 2000 }, (_, step) => {
    const pixel = Math.floor((step * pixels.width * pixels.height) / 2003);
    const ours = workingColor(pixels, pixel).map((light) =>
      light < 0.0031308
        ? Math.max(light, 0) * 12.92 * 255
        : (1.055 * Math.min(light, 1) ** (1 / 2.4) - 0.055) * 255,
    );
    return largestDifference(ours, expected.subarray(pixel * 3, pixel * 3 + 3));
  });
  expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(1.5);
});
