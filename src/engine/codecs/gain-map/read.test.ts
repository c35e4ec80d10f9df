import { readFile, writeFile } from 'node:fs/promises';
import type { Sharp } from 'sharp';
import { describe, expect, test } from 'vitest';
import {
  appleExif,
  describedJpeg,
  heifWithGainMap,
  isoMetadata,
  multiPictureJpeg,
  withExif,
  xmpPacket,
  type Description,
} from '../../../../testing/gain-maps.ts';
import { largestDifference, sharpOf } from '../../../../testing/picture-files.ts';
import { isInstalled, outputOf } from '../../../../testing/programs.ts';
import { hasSampleData, samplePath } from '../../../../testing/sample-data.ts';
import { useScratchFolder } from '../../../../testing/scratch-folder.ts';
import type { GainMap } from '../../../core/operations/gain-map.ts';
import type { Pixels } from '../../../core/pixels.ts';
import { openPicture } from '../open-picture.ts';
import { decodeGainMap } from './read.ts';

const scratch = useScratchFolder();

const CODES = [0, 85, 170, 255];
const ISO = isoMetadata([0, 3], [0, 3, 1, 0, 0]);

/** Four flat quarters with these codes, in reading order. */
function quarters(width: number, height: number): Sharp {
  const data = Uint8Array.from({ length: width * height }, (_, at) => {
    const [right, lower] = [at % width >= width / 2, at >= (width * height) / 2];
    return CODES[Number(right) + 2 * Number(lower)]!;
  });
  return sharpOf({ width, height, channels: 1, depth: 8, data });
}

const jpegOf = (image: Sharp): Promise<Buffer> => image.jpeg({ quality: 100 }).toBuffer();

function inQuarters({ width, height, channels, data }: Pixels): number[] {
  return [0, 1, 2, 3].map((quarter) => {
    const [x, y] = [(quarter % 2) / 2 + 0.25, (quarter >> 1) / 2 + 0.25];
    return data[(Math.floor(y * height) * width + Math.floor(x * width)) * channels]!;
  });
}

function stopsInQuarters({ stops }: GainMap, channel = 0): number[] {
  return inQuarters(stops).map((code) => stops.color.curves![256 * channel + code]!);
}

async function gainMapAt(path: string): Promise<GainMap | undefined> {
  const stored = await (await openPicture(path)).findGainMap?.();
  return stored && decodeGainMap(stored);
}

async function gainMapOf(file: Buffer): Promise<GainMap | undefined> {
  await writeFile(scratch('photo'), file);
  return gainMapAt(scratch('photo'));
}

async function inJpeg(description: Description, base?: Buffer): Promise<GainMap> {
  const map = describedJpeg(await jpegOf(quarters(32, 16)), description);
  return (await gainMapOf(multiPictureJpeg(base ?? (await jpegOf(quarters(64, 32))), map)))!;
}

/** The photo and its map show the same quarters, so they must end the same way up. */
async function expectSameWayUp(map: GainMap): Promise<void> {
  const { pixels } = await (await openPicture(scratch('photo'))).decode();
  expect([map.stops.width * 2, map.stops.height * 2]).toEqual([pixels.width, pixels.height]);
  expect(largestDifference(inQuarters(map.stops), inQuarters(pixels))).toBeLessThan(4);
}

describe('in a JPEG', () => {
  test("ISO's metadata gives each channel its own range, gamma and offsets", async () => {
    const iso = isoMetadata([0, 2], [-1, 2, 1, 0.25, 0.5], [0, 3, 2, 0, 0], [0, 1, 0.5, 0, 0]);
    const map = await inJpeg({ iso });
    const stops = [0, 1, 2].flatMap((channel) => stopsInQuarters(map, channel));
    const expected = [-1, 0, 1, 2, 0, 3 ** 0.5, 6 ** 0.5, 3, 0, 1 / 9, 4 / 9, 1];
    expect(largestDifference(stops, expected)).toBeLessThan(1e-5);
    expect(map).toMatchObject({
      baseIsHdr: false,
      standardOffset: [0.25, 0, 0],
      hdrOffset: [0.5, 0, 0],
    });
  });

  test('a base with the greater headroom is the HDR picture', async () => {
    const map = await inJpeg({ iso: isoMetadata([2, 0], [0, 2, 1, 0.25, 0.5]) });
    expect(map).toMatchObject({ baseIsHdr: true, hdrOffset: [0.25, 0.25, 0.25] });
  });

  test("Adobe's properties may be attributes, elements or lists, under any prefix", async () => {
    const xmp = xmpPacket(`g:Version="1.0" g:HDRCapacityMax="3"><g:OffsetSDR>0</g:OffsetSDR>
      <g:GainMapMax><rdf:Seq><rdf:li>3</rdf:li><rdf:li>1.5</rdf:li><rdf:li>3</rdf:li></rdf:Seq></g:GainMapMax>`);
    const map = await inJpeg({ xmp });
    expect(stopsInQuarters(map, 0)).toEqual([0, 1, 2, 3]);
    expect(stopsInQuarters(map, 1)).toEqual([0, 0.5, 1, 1.5]);
    expect([map.standardOffset[1], map.hdrOffset[1]]).toEqual([0, 1 / 64]);
  });

  test("ISO's metadata counts for more than XMP", async () => {
    const xmp = xmpPacket('g:Version="1.0" g:GainMapMax="1">');
    expect(stopsInQuarters(await inJpeg({ iso: ISO, xmp }))).toEqual([0, 1, 2, 3]);
  });

  test("Apple's samples are a share of the headroom, on Rec. 709's curve", async () => {
    const xmp = xmpPacket('apple:HDRGainMapVersion="131072" apple:HDRGainMapHeadroom="5">');
    const share = (code: number): number => code && ((code / 255 + 0.099) / 1.099) ** (1 / 0.45);
    const expected = CODES.map((code) => Math.log2(1 + 4 * share(code)));
    expect(largestDifference(stopsInQuarters(await inJpeg({ xmp })), expected)).toBeLessThan(1e-3);
  });

  test.for([
    [0.9, 0.005, 1.7],
    [0.9, 1, 1.5],
    [1.5, 0.005, 2.65],
    [1.5, 1, 2],
  ] as const)("an older iPhone's tags %d and %d mean %d stops", async ([headroom, gain, stops]) => {
    const base = withExif(await jpegOf(quarters(64, 32)), appleExif(headroom, gain));
    const map = await inJpeg({ xmp: xmpPacket('apple:HDRGainMapVersion="65536">') }, base);
    expect(stopsInQuarters(map)[3]).toBeCloseTo(stops, 4);
  });

  test.for([2, 3, 4, 5, 6, 7, 8])('the map follows orientation %i', async (orientation) => {
    const base = await jpegOf(quarters(64, 32).withMetadata({ orientation }));
    await expectSameWayUp(await inJpeg({ iso: ISO }, base));
  });

  test('other pictures in the file are passed over', async () => {
    const [base, small] = [await jpegOf(quarters(64, 32)), await jpegOf(quarters(32, 16))];
    expect(await gainMapOf(multiPictureJpeg(base, small))).toBeUndefined();
    const file = multiPictureJpeg(base, base, describedJpeg(small, { iso: ISO }));
    expect((await gainMapOf(file))?.stops.width).toBe(32);
  });

  test("Google's list finds the map where there is no index, before a motion photo's clip", async () => {
    const map = describedJpeg(await jpegOf(quarters(32, 16)), { iso: ISO });
    const items = Object.entries({ Primary: 0, GainMap: map.length, MotionPhoto: 99 }).map(
      ([name, length]) => `<c:Item i:Semantic="${name}" i:Length="${length}"/>`,
    );
    const container = 'http://ns.google.com/photos/1.0/container/';
    const xmp = xmpPacket(`xmlns:c="${container}" xmlns:i="${container}item/">${items.join('')}`);
    const base = describedJpeg(await jpegOf(quarters(64, 32)), { xmp });
    expect((await gainMapOf(Buffer.concat([base, map, Buffer.alloc(99)])))?.stops.width).toBe(32);
  });

  test('numbers that make no sense are refused', async () => {
    await expect(inJpeg({ iso: isoMetadata([0, 3], [0, 3, 0, 0, 0]) })).rejects.toThrow('no sense');
    const xmp = xmpPacket('apple:HDRGainMapVersion="65536">');
    await expect(inJpeg({ xmp })).rejects.toThrow('no sense');
  });
});

async function heicOf(image: Sharp): Promise<Buffer> {
  await image.png().toFile(scratch('in.png'));
  await outputOf('heif-enc', '-q', '95', '-o', scratch('out.heic'), scratch('in.png'));
  return readFile(scratch('out.heic'));
}

const avifOf = (image: Sharp): Promise<Buffer> => image.avif({ quality: 95, effort: 0 }).toBuffer();

describe.for([
  ['AVIF', avifOf, true],
  ['HEIC', heicOf, isInstalled('heif-enc')],
] as const)('in %s', ([, encode, canEncode]) => {
  const xmp = xmpPacket('g:Version="1.0" g:GainMapMax="3">');

  test.skipIf(!canEncode).for([
    ["a tmap item's input", { iso: ISO }],
    ['an auxiliary picture', { xmp }],
  ] as const)('%s is read, and turned as the photo is', async ([, description]) => {
    const [base, small] = [await encode(quarters(256, 128)), await encode(quarters(128, 64))];
    const file = heifWithGainMap(base, small, { ...description, quarterTurns: 1 });
    const map = (await gainMapOf(file))!;
    expect(largestDifference(stopsInQuarters(map), [1, 3, 0, 2])).toBeLessThan(0.03);
    await expectSameWayUp(map);
  });
});

test.skipIf(!hasSampleData).for([
  ['gainmap/apple_gainmap_new.jpg', 192, 256, Math.log2(4.532783)],
  ['gainmap/pixel_ultrahdr_05.jpg', 1020, 768, 2.205275],
  ['gainmap/seine_sdr_gainmap_srgb.jpg', 400, 300, 1.277177],
  ['gainmap/seine_hdr_srgb.avif', 400, 300, 1.277177],
  ['portrait/iphone_mattes_nearly_empty.heic', 2142, 2856, 2.28125],
  ['formats/heic/iphone13pro_p3_depth.heic', 2016, 1512, 1.8],
] as const)('%s has the map that ExifTool reports', async ([name, width, height, most]) => {
  const { stops } = (await gainMapAt(samplePath(name)))!;
  expect(stops).toMatchObject({ width, height });
  expect(stops.color.curves![2 ** stops.depth - 1]).toBeCloseTo(most, 4);
});
