import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasExiftool, writeTags } from '../../../../testing/exiftool.ts';
import { largestDifference, noisePixels, sharpOf } from '../../../../testing/picture-files.ts';
import { CONVERT, isInstalled, outputOf } from '../../../../testing/programs.ts';
import { useScratchFolder } from '../../../../testing/scratch-folder.ts';
import { decodeTransfer } from '../../../core/color/spaces.ts';
import { decodePicture } from '../decode.ts';
import { readPictureInfo, shrinkPicture } from '../thumbnail.ts';
import { writeProfile } from '../icc/write-profile.ts';
import { openPicture } from '../open-picture.ts';
import { field, writeDirectory, writeTiffHeader } from '../../containers/tiff-directory.ts';

const scratch = useScratchFolder();

const FLOAT = '-define quantum:format=floating-point';
const TILES = '-define tiff:tile-geometry=32x16';
const PLANES = '-interlace plane';
const BIG_ENDIAN = '-define tiff:endian=msb';

/** Has ImageMagick write seeded noise. Its sides are no multiple of a tile's, or of a byte. */
async function converted(channels, options, name = 'in.tif', [width, height] = [71, 37]) {
  const source = noisePixels(width, height, channels, 16);
  await sharpOf(source).png({ compressionLevel: 0 }).toFile(scratch('in.png'));
  await outputOf(CONVERT, scratch('in.png'), ...options.split(' '), scratch(name));
  return { source, path: scratch(name) };
}

const sharesOf = ({ data, depth }) =>
  Float64Array.from(data, (sample) => (depth === 32 ? sample : sample / (2 ** depth - 1)));

describe.skipIf(!isInstalled(CONVERT))('as ImageMagick writes it', () => {
  test.each([
    [3, 8, `${PLANES} ${TILES} -compress lzw`],
    [4, 8, `${PLANES} ${TILES} -compress rle`],
    [3, 16, `${PLANES} ${TILES} -compress zip ${BIG_ENDIAN}`],
    [4, 16, `${PLANES} ${TILES} -compress none`],
    [3, 4, '-compress none'],
    [1, 10, '-compress lzw'],
    [3, 12, '-compress zip -define tiff:rows-per-strip=5'],
    [4, 12, `${TILES} ${BIG_ENDIAN}`],
    [3, 14, `${PLANES} -define tiff:rows-per-strip=8`],
  ])('%i channels of %i bits, with %s', async (channels, bits, options) => {
    const { source, path } = await converted(channels, `-depth ${bits} ${options}`);
    const { pixels, info } = await decodePicture(path);
    expect(info).toMatchObject({
      depth: bits > 8 ? 16 : 8,
      hasAlpha: channels === 4,
      warnings: [],
    });
    // ImageMagick writes depths above 8 that fill no bytes up to two codes low.
    const codes = bits > 8 && bits < 16 ? 2.1 : 1.1;
    expect(largestDifference(sharesOf(pixels), sharesOf(source))).toBeLessThan(codes / 2 ** bits);
  });

  test.each([
    [3, 32, '-compress zip'],
    [1, 32, `-compress lzw -define tiff:predictor=2 ${BIG_ENDIAN}`],
    [4, 32, TILES],
  ])('%i channels of %i-bit integers are sRGB, with %s', async (channels, bits, options) => {
    const { source, path } = await converted(channels, `-depth ${bits} ${options}`);
    const { pixels, info } = await decodePicture(path);
    expect(info).toMatchObject({ depth: 32, colorSpace: 'sRGB', warnings: [] });
    const light = sharesOf(source).map((share, at) =>
      at % channels === 3 ? share : decodeTransfer(share),
    );
    expect(largestDifference(pixels.data, light)).toBeLessThan(1e-5);
  });

  test.each([
    [3, 64, '-compress zip', 1e-6],
    [4, 64, `-compress lzw -define tiff:predictor=1 ${BIG_ENDIAN}`, 1e-6],
    [1, 64, TILES, 1e-6],
    [3, 32, `${PLANES} ${TILES}`, 1e-6],
    [3, 16, `${PLANES} ${TILES}`, 1e-3],
  ])('%i channels of %i-bit floats are linear, with %s', async (channels, bits, options, error) => {
    const { source, path } = await converted(channels, `-depth ${bits} ${FLOAT} ${options}`);
    const { pixels, info } = await decodePicture(path);
    expect(info).toMatchObject({ depth: 32, colorSpace: 'Linear sRGB' });
    expect(largestDifference(pixels.data, sharesOf(source))).toBeLessThan(error);
  });

  test('a picture of several batches of strips is whole', async () => {
    const options = `-depth 64 ${FLOAT} -compress zip -quality 10`;
    const { source, path } = await converted(3, options, 'in.tif', [701, 601]);
    const { pixels } = await decodePicture(path);
    expect(largestDifference(pixels.data, sharesOf(source))).toBeLessThan(1e-6);
  });

  test.each(['-colorspace cmyk -depth 8', '-orient right-top', '-profile PROFILE'])(
    'tiled planes read as the same picture in strips does, with %s',
    async (given) => {
      writeFileSync(scratch('p3.icc'), writeProfile('display-p3'));
      const options = given.replace('PROFILE', scratch('p3.icc'));
      const plain = await converted(3, options, 'plain.tif');
      const tiled = await converted(3, `${options} ${PLANES} ${TILES}`);
      const expected = await decodePicture(plain.path);
      const { pixels, info } = await decodePicture(tiled.path);
      expect(info).toEqual(expected.info);
      expect(largestDifference(pixels.data, expected.pixels.data)).toBe(0);
      expect(await readPictureInfo(tiled.path)).toEqual(await readPictureInfo(plain.path));
      expect((await shrinkPicture(tiled.path, 100)).width).toBe(info.width);
    },
  );

  test.skipIf(!hasExiftool)('its metadata is read', async () => {
    const { path } = await converted(
      3,
      `-depth 12 -density 300 -units PixelsPerInch ${BIG_ENDIAN}`,
    );
    await writeTags(path, { Artist: 'Ada', 'XMP:Title': 'Dusk', 'IPTC:Keywords': 'harbour' });
    const { exif, xmp, iptc, resolution } = await (await openPicture(path)).readMetadata();
    expect(String(exif.image.get(315).bytes)).toBe('Ada\0');
    expect(String(xmp)).toContain('Dusk');
    expect(String(iptc)).toContain('harbour');
    expect(resolution).toEqual([300, 300]);
  });
});

/** One pixel of RGB, and further samples of these kinds. */
function pixelTiff(bytes, kinds, { bits = 8, claimedLength = bytes.length } = {}) {
  const samples = 3 + kinds.length;
  const fields = new Map([
    [256, field('long', [1])],
    [257, field('long', [1])],
    [258, field('short', Array(samples).fill(bits))],
    [262, field('short', [2])],
    [273, field('long', [8])],
    [277, field('short', [samples])],
    [279, field('long', [claimedLength])],
  ]);
  if (kinds.length > 0) fields.set(338, field('short', kinds));
  const data = Buffer.concat([Buffer.from(bytes)], 16);
  const file = [writeTiffHeader('II', 24), data, writeDirectory(fields, 'II', 24)];
  writeFileSync(scratch('in.tif'), Buffer.concat(file));
  return scratch('in.tif');
}

test.each([
  ['alpha, then a selection', [200, 100, 50, 128, 7], [2, 0], [200, 100, 50, 128]],
  ['two selections, then alpha', [200, 100, 50, 7, 9, 128], [0, 0, 2], [200, 100, 50, 128]],
  ['premultiplied alpha, then a selection', [40, 20, 10, 51, 7], [1, 0], [200, 100, 50, 51]],
  ['selections alone', [200, 100, 50, 128, 7], [0, 0], [200, 100, 50]],
])('of %s, only alpha is kept', async (_, samples, kinds, expected) => {
  const { pixels, info } = await decodePicture(pixelTiff(samples, kinds));
  expect([...pixels.data]).toEqual(expected);
  expect(info.warnings).toEqual(['"in.tif" has extra channels, which are left out.']);
});

test('12 bits run on from the high end of a byte, and 24 are in the file’s byte order', async () => {
  const twelve = await decodePicture(pixelTiff([0xff, 0xf0, 0x01, 0x55, 0x50], [], { bits: 12 }));
  expect([...twelve.pixels.data]).toEqual([0xffff, 16, 0x5555]);
  const bytes = [0xff, 0xff, 0xff, 1, 0, 0, 0, 0, 0];
  const [white, least] = (await decodePicture(pixelTiff(bytes, [], { bits: 24 }))).pixels.data;
  expect([white, least * 12.92 * 2 ** 24]).toEqual([1, expect.closeTo(1, 4)]);
});

test('an unusual file whose strip runs past its end is refused as cut off', async () => {
  const path = pixelTiff([200, 100, 50, 128, 7], [2, 0], { claimedLength: 5000 });
  await expect(decodePicture(path)).rejects.toThrow('Cannot open "in.tif": it is cut off');
});
