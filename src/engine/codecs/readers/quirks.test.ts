// What a file says of its colours or its layout in ways that its decoder passes over.
import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { hasExiftool, writeTags } from '../../../../testing/exiftool.ts';
import {
  largestDifference,
  noisePixels,
  patchPixels,
  sharpOf,
  storedPixels,
} from '../../../../testing/picture-files.ts';
import { isInstalled, outputOf } from '../../../../testing/programs.ts';
import { hasSampleData, samplePath } from '../../../../testing/sample-data.ts';
import { useScratchFolder } from '../../../../testing/scratch-folder.ts';
import { photoDocument } from '../../../core/graph/recipe.ts';
import { Engine } from '../../engine.ts';
import { decodePicture } from '../decode.ts';
import { embedInPng } from '../embed.ts';
import { shrinkPicture } from '../thumbnail.ts';
import { writeProfile } from '../icc/write-profile.ts';

const scratch = useScratchFolder();
const engine = await Engine.create({ backend: 'cpu' });
afterAll(() => engine.close());

async function colorAt(path, x, y, profile = 'srgb') {
  const region = { x, y, width: 1, height: 1 };
  return [...(await engine.render(photoDocument(path), { region, profile })).data];
}

describe.skipIf(!hasExiftool)('a JPEG marked by EXIF alone', () => {
  async function marked(tags, image = sharpOf(patchPixels([[201, 60, 50]]))) {
    await image.jpeg({ quality: 100, chromaSubsampling: '4:4:4' }).toFile(scratch('a.jpg'));
    await writeTags(scratch('a.jpg'), tags);
    return scratch('a.jpg');
  }
  const OPTION_FILE = { 'EXIF:ColorSpace': 65535, InteropIndex: 'R03' };

  test.each([OPTION_FILE, { 'EXIF:ColorSpace': 2 }])('is Adobe RGB with %j', async (tags) => {
    const path = await marked(tags);
    expect(await engine.describe(path)).toMatchObject({
      colorSpace: 'Adobe RGB',
      profile: 'adobe-rgb',
    });
    const inSrgb = [232, 57, 45, 255];
    expect(largestDifference(await colorAt(path, 8, 8), inSrgb)).toBeLessThan(2);
    expect(largestDifference((await shrinkPicture(path, 1)).pixels, inSrgb)).toBeLessThan(2);
  });

  test.each([
    { 'EXIF:ColorSpace': 65535, InteropIndex: 'R98' },
    { 'EXIF:ColorSpace': 1, InteropIndex: 'R03' },
  ])('is sRGB with %j', async (tags) => {
    expect((await engine.describe(await marked(tags))).colorSpace).toBe('sRGB');
  });

  test('follows its profile, where it has one', async () => {
    const path = await marked(OPTION_FILE, sharpOf(patchPixels([[9, 9, 9]])).withIccProfile('p3'));
    expect((await engine.describe(path)).colorSpace).toBe('Display P3');
  });
});

// The sizes and depths give headers of every length that has to be made up.
test.skipIf(!isInstalled('cjxl')).each([
  [32, 32, 8, 3],
  [40, 24, 16, 3],
  [33, 17, 8, 4],
  [600, 9, 16, 4],
  [8200, 9, 8, 3],
])('lossy JPEG XL keeps its profile’s gamut: %i × %i, %i bits, %i channels', async (...shape) => {
  const [width, height, depth, channels] = shape;
  const green = [20, 200, 60, 128];
  const pixels = noisePixels(width, height, channels, depth);
  pixels.data.forEach(
    (_, at) => (pixels.data[at] = green[at % channels] * (depth === 8 ? 1 : 257)),
  );
  const icc = Buffer.from(writeProfile('prophoto'));
  writeFileSync(
    scratch('a.png'),
    Buffer.concat(embedInPng(await sharpOf(pixels).png().toBuffer(), { icc })),
  );
  await outputOf('cjxl', '-d', '0.3', '-e', '3', scratch('a.png'), scratch('a.jxl'));
  const [expected, got] = await Promise.all(
    ['a.png', 'a.jxl'].map((name) => colorAt(scratch(name), 4, 4, 'prophoto')),
  );
  expect(largestDifference(got, expected)).toBeLessThan(8);
  expect(await engine.describe(scratch('a.jxl'))).toMatchObject({
    width,
    height,
    depth,
    profile: 'prophoto',
    colorSpace: 'XYB',
    warnings: [],
  });
});

test.each([2, 3, 6, 7])(
  'AVIF’s alpha follows colours that alone have orientation %i',
  async (orientation) => {
    const whole = await sharpOf(noisePixels(64, 32, 4, 8))
      .withMetadata({ orientation })
      .avif({ effort: 0 })
      .toBuffer();
    writeFileSync(scratch('both.avif'), whole);
    // Takes the transforms from every item but the first, by making their places 0.
    const [ipco, ipma] = [whole.indexOf('ipco') + 4, whole.indexOf('ipma') + 4];
    const types = [''];
    for (let at = ipco; at < ipma - 8; at += whole.readUInt32BE(at))
      types.push(whole.toString('latin1', at + 4, at + 8));
    const file = Buffer.from(whole);
    for (let [item, at] = [0, ipma + 8]; item < whole.readUInt32BE(ipma + 4); item++) {
      const end = at + 3 + file[at + 2];
      for (at += 3; at < end; at++)
        if (item > 0 && /irot|imir/.test(types[file[at] & 0x7f])) file[at] = 0;
    }
    expect(file.equals(whole)).toBe(false);
    writeFileSync(scratch('one.avif'), file);
    const [both, one] = await Promise.all(
      ['both.avif', 'one.avif'].map((name) => decodePicture(scratch(name))),
    );
    expect(one.info).toEqual(both.info);
    expect(largestDifference(one.pixels.data, both.pixels.data)).toBe(0);
  },
);

test('a RAW file with no header is known by its size, and warns that its colours are not', async () => {
  // An AVT F-080C writes 1024 × 768 bytes and nothing else.
  writeFileSync(scratch('frame.raw'), Buffer.alloc(1024 * 768, 60));
  expect(await engine.describe(scratch('frame.raw'))).toMatchObject({
    format: 'raw',
    width: 1024,
    height: 768,
    warnings: [expect.stringContaining('"frame.raw" comes from a camera whose colours')],
  });
  writeFileSync(scratch('short.raw'), Buffer.alloc(1024 * 767, 60));
  await expect(engine.describe(scratch('short.raw'))).rejects.toThrow('"short.raw": it is cut off');
  writeFileSync(scratch('notes.txt'), readFileSync(scratch('frame.raw')));
  await expect(engine.describe(scratch('notes.txt'))).rejects.toThrow('it is not a JPEG');
});

describe.skipIf(!hasSampleData)('real files', () => {
  test.each([
    ['jpeg-dcf-adobe-rgb/camera.jpg', 48, 'srgb', [0, 161, 83, 255], 2],
    ['png-cicp-with-profile/pq.png', 48, 'srgb', [118, 118, 118, 255], 1],
    ['jxl-lossy-profile-clipped/adobe.jxl', 16, 'adobe-rgb', [20, 200, 60, 255], 4],
    ['tiff-alpha-and-spare-channel/five.tif', 16, 'srgb', [204, 102, 51, 128], 1],
  ])('%s has the right colour', async (name, x, profile, expected, error) => {
    const got = await colorAt(samplePath('cases', name), x, 16, profile);
    expect(largestDifference(got, expected)).toBeLessThanOrEqual(error);
  });

  test.skipIf(!isInstalled('dcraw_emu'))(
    'a CRW gets its camera’s matrix, as in dcraw_emu',
    async () => {
      const path = samplePath('raw/canon_g2_colorchecker.crw');
      await outputOf(
        'dcraw_emu',
        '-w',
        '-4',
        '-H',
        '2',
        '-o',
        '4',
        '-T',
        '-Z',
        scratch('a.tif'),
        path,
      );
      const [theirs, { pixels, info }] = [
        await storedPixels(scratch('a.tif')),
        await decodePicture(path),
      ];
      expect(info).toMatchObject({ width: theirs.width, height: theirs.height, warnings: [] });
      let [error, total] = [0, 0];
      for (let at = 0; at < theirs.data.length; at += 7) {
        error += Math.abs(pixels.data[at] - theirs.data[at]);
        total += theirs.data[at];
      }
      expect(error / total).toBeLessThan(0.001);
    },
  );
});
