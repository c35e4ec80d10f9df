import { readdir, writeFile } from 'node:fs/promises';
import sharp from 'sharp';
import { afterAll, describe, expect, test } from 'vitest';
import { dngOf, SENSOR } from '../../../testing/dng.ts';
import { hasExiftool, readTags } from '../../../testing/exiftool.ts';
import {
  appleExif,
  describedJpeg,
  isoMetadata,
  multiPictureJpeg,
  withExif,
} from '../../../testing/gain-maps.ts';
import {
  largestDifference,
  patchPixels,
  sharpOf,
  storedPixels,
} from '../../../testing/picture-files.ts';
import { decode } from '../../../testing/raster.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { decodeUltraHdr } from '../../../testing/ultra-hdr.ts';
import type { GraphNode, TintypeDocument } from '../../core/document/schema.ts';
import { photoDocument } from '../../core/graph/recipe.ts';
import type { Pixels } from '../../core/pixels.ts';
import { writePicture } from '../codecs/encode.ts';
import { Engine } from '../engine.ts';

const scratch = useScratchFolder();
const engine = await Engine.create();
afterAll(() => engine.close());

type Edit = readonly [type: string, params?: GraphNode['params']];

/** Patches of grey side by side, and the stops by which each is brighter in HDR. */
const CODES = [30, 120, 200, 240, 255, 255];
const STOPS = [0, 0, 0.6, 1.2, 1.8, 3];
const STANDARD = CODES.map((code) => decode(code / 255));
const HDR = STANDARD.map((light, index) => light * 2 ** STOPS[index]!);
const ISO = isoMetadata([0, 3], [0, 3, 1, 0, 0]);

function jpegOf(codes: readonly number[], side: number): Promise<Buffer> {
  const colors = codes.map((code) => [code, code, code]);
  return sharpOf(patchPixels(colors, 8, side))
    .jpeg({ quality: 100 })
    .toBuffer();
}

async function photoWith(iso: Buffer = ISO, exif?: Buffer): Promise<string> {
  const map = await jpegOf(
    STOPS.map((stops) => 85 * stops),
    16,
  );
  const base = await jpegOf(CODES, 32);
  const file = multiPictureJpeg(exif ? withExif(base, exif) : base, describedJpeg(map, { iso }));
  await writeFile(scratch('photo.jpg'), file);
  return scratch('photo.jpg');
}

function edited(path: string, ...edits: readonly Edit[]): TintypeDocument {
  return edits.reduce((document, [type, params], index) => {
    const node = { id: `edit-${index}`, type, params, inputs: { image: document.output } };
    return { ...document, nodes: [...document.nodes, node], output: node.id };
  }, photoDocument(path));
}

/** One channel at the middle of each patch. */
function patchesOf(
  { width, height, data }: Pick<Pixels, 'width' | 'height' | 'data'>,
  channel = 1,
): number[] {
  const channels = data.length / width / height;
  return CODES.map((_, index) => {
    const x = Math.floor(((index + 0.5) * width) / CODES.length);
    return data[((height >> 1) * width + x) * channels + channel]!;
  });
}

const hdrOf = async (document: TintypeDocument, scale = 1): Promise<number[]> =>
  patchesOf(await engine.render(document, { hdr: true, depth: 32, scale }));

function expectLight(actual: readonly number[], expected: readonly number[], stops = 0.01): void {
  expect(largestDifference(actual.map(Math.log2), expected.map(Math.log2))).toBeLessThan(stops);
}

describe('reading', () => {
  test('the map is applied at any scale, and only when asked for', async () => {
    const document = edited(await photoWith());
    for (const scale of [1, 0.5, 0.25]) expectLight(await hdrOf(document, scale), HDR);
    expectLight(patchesOf(await engine.render(document, { depth: 32 })), STANDARD);
    expectLight(patchesOf(await engine.render({ ...document, hdr: true }, { depth: 32 })), HDR);
    expect(patchesOf(await engine.render(document, { hdr: true }))).toEqual(CODES);
  });

  test('offsets are added before the gain, and taken off after it', async () => {
    const path = await photoWith(isoMetadata([0, 3], [0, 3, 1, 0.25, 0.125]));
    const expected = STANDARD.map((light, index) => (light + 0.25) * 2 ** STOPS[index]! - 0.125);
    expectLight(await hdrOf(edited(path)), expected);
  });

  test('the map of an HDR base leads down to the standard picture', async () => {
    const document = edited(await photoWith(isoMetadata([3, 0], [0, 3, 1, 0, 0])));
    expectLight(await hdrOf(document), STANDARD);
    const standard = await engine.render({ ...document, hdr: true }, { hdr: false, depth: 32 });
    expectLight(
      patchesOf(standard),
      STANDARD.map((light, index) => light / 2 ** STOPS[index]!),
    );
  });

  test('a photo with no map, or a spoilt one, gets a notice and a plain JPEG', async () => {
    await writeFile(scratch('plain.jpg'), await jpegOf(CODES, 32));
    for (const [path, notice] of [
      [scratch('plain.jpg'), '"plain.jpg" has no gain map'],
      [await photoWith(ISO.subarray(0, 30)), '"photo.jpg" has a gain map that cannot be read'],
    ] as const) {
      const options = { hdr: true, force: true };
      const { warnings, bytes } = await engine.export(edited(path), scratch('a.jpg'), options);
      expect(warnings).toEqual([
        expect.stringContaining(notice),
        expect.stringContaining('plain JPEG'),
      ]);
      expect(await engine.export(edited(path), scratch('a.jpg'), { force: true })).toMatchObject({
        bytes,
        warnings: [],
      });
    }
  });
});

describe('editing', () => {
  test('exposure multiplies the HDR light, and rolls the standard picture off', async () => {
    const document = edited(await photoWith(), ['exposure', { ev: 1 }]);
    expectLight(
      await hdrOf(document),
      HDR.map((light) => 2 * light),
    );
    const [dark, , ...bright] = patchesOf(await engine.render(document, { hdr: true }));
    expect(decode(dark! / 255)).toBeCloseTo(2 * STANDARD[0]!, 2);
    expect(new Set(bright).size).toBe(3);
  });

  test('a curve keeps the gain of each pixel', async () => {
    const document = edited(await photoWith(), ['contrast', { amount: 1.6 }]);
    const standard = patchesOf(await engine.render(document, { depth: 32 }));
    expectLight(
      await hdrOf(document),
      standard.map((light, index) => light * 2 ** STOPS[index]!),
      0.03,
    );
  });

  test('the gain moves with the picture, and a blur spreads the HDR light', async () => {
    const path = await photoWith();
    expectLight(await hdrOf(edited(path, ['rotate', { angle: 180 }])), HDR.toReversed());
    const total = async (...edits: Edit[]): Promise<number> => {
      const { data } = await engine.render(edited(path, ...edits), { hdr: true, depth: 32 });
      return Array.from(data).reduce((sum, value) => sum + value);
    };
    expect((await total(['gaussian-blur', { sigma: 4 }])) / (await total())).toBeCloseTo(1, 2);
  });

  test('a mask selects by the standard picture', async () => {
    const { nodes, ...rest } = edited(await photoWith());
    const darken = {
      id: 'dark',
      type: 'exposure',
      params: { ev: -1 },
      inputs: { image: 'photo', mask: 'photo' },
    };
    const expected = HDR.map((light, index) => light * (1 - CODES[index]! / 255 / 2));
    expectLight(await hdrOf({ ...rest, nodes: [...nodes, darken], output: 'dark' }), expected);
  });

  test('a tone map shapes only the standard picture', async () => {
    expectLight(await hdrOf(edited(await photoWith(), ['tone-map'])), HDR);
  });

  test.for<Edit>([
    ['contrast', { amount: 0.5 }],
    ['tone', { highlights: -100, shadows: 100 }],
    ['tone', { highlights: 100, whites: 100 }],
    ['tone', { whites: -100, blacks: -100 }],
    ['white-balance', { temperature: 50 }],
    ['vibrance', { amount: 100 }],
    ['saturation', { amount: 2 }],
    ['levels', { white: 0.8 }],
    ['auto-tone'],
    ['black-white'],
    ['sepia'],
    ['clarity', { amount: 100 }],
    ['dehaze', { amount: 100 }],
    ['denoise'],
    ['sharpen'],
  ])('%s %o neither clips nor inverts the highlights', async (edit) => {
    const [, , ...highlights] = await hdrOf(edited(await photoWith(), edit));
    const steps = highlights.slice(1).map((light, index) => light / highlights[index]!);
    expect(Math.min(...steps)).toBeGreaterThan(1.1);
    expect(highlights.at(-1)).toBeGreaterThan(1.5);
  });

  test("a RAW file's highlights go on rising where its curve bends over", async () => {
    const shares = [0.02, 0.05, 0.1, 0.2, 0.4, 0.8];
    const path = scratch('photo.dng');
    await writeFile(
      path,
      dngOf((x) => shares[Math.floor((x * shares.length) / SENSOR.width)]!),
    );
    for (const document of [
      edited(path),
      edited(path, ['raw-curve']),
      edited(path, ['contrast', { amount: 1.01 }]),
    ]) {
      const standard = patchesOf(await engine.render(document, { depth: 32 }));
      const hdr = await hdrOf(document);
      expectLight(hdr.slice(0, 3), standard.slice(0, 3), 0.02);
      expect(standard[5]! / standard[4]!).toBeLessThan(1.6);
      expect(hdr[5]! / hdr[4]!).toBeGreaterThan(2);
      expect(hdr[5]).toBeGreaterThan(1.5);
    }
  });

  test('what is above white can be marked, a tint to a stop', async () => {
    const frame = await engine.render(edited(await photoWith()), { hdr: true, marksHdr: true });
    const [red, blue] = [patchesOf(frame, 0), patchesOf(frame, 2)];
    expect(red.map((code, index) => code !== blue[index])).toEqual(HDR.map((light) => light > 1));
    expect(new Set(patchesOf(frame).slice(-2)).size).toBe(2);
  });
});

describe('writing', () => {
  test("libultrahdr finds the HDR picture in a JPEG whose base is the camera's", async () => {
    const { warnings, path } = await engine.export(edited(await photoWith()), scratch('out.jpg'), {
      hdr: true,
    });
    expect(warnings).toEqual([]);
    expect(largestDifference(patchesOf(await storedPixels(path)), CODES)).toBeLessThanOrEqual(1);
    expectLight(patchesOf(await decodeUltraHdr(path)), HDR, 0.06);
  });

  test('a large picture gets a map of half its size', async () => {
    const document = edited(await photoWith(), ['resize', { width: 5400 }]);
    const { path, width } = await engine.export(document, scratch('out.jpg'), { hdr: true });
    const { gainMap } = await sharp(path).metadata();
    expect([width, (await sharp(gainMap?.image).metadata()).width]).toEqual([5400, 2700]);
    expectLight(await hdrOf(edited(path), 0.1), HDR, 0.06);
  });

  test('light above white in a float file keeps its colours, in a map of three channels', async () => {
    const colors = [0.1, 0.4, 1, 2, 4, 8].map((light) => [light, light / 2, light / 8]);
    const data = Float32Array.from(
      { length: 96 * 16 * 3 },
      (_, at) => colors[Math.floor(((at / 3) % 96) / 16)]![at % 3]!,
    );
    const options = { format: 'tiff', profile: 'srgb' } as const;
    await writePicture(
      { width: 96, height: 16, channels: 3, depth: 32, data },
      scratch('in.tif'),
      options,
    );
    const { path, warnings } = await engine.export(edited(scratch('in.tif')), scratch('out.jpg'), {
      hdr: true,
    });
    expect(warnings).toEqual([]);
    expect(new Set(patchesOf(await storedPixels(path))).size).toBe(6);
    const again = await engine.render(edited(path), { hdr: true, depth: 32 });
    for (const channel of [0, 1, 2])
      expectLight(
        patchesOf(again, channel),
        colors.map((color) => color[channel]!),
        0.12,
      );
  });

  test('a TIFF is float unless told otherwise, and other files get the standard picture', async () => {
    const document = { ...edited(await photoWith()), hdr: true };
    expect(await engine.export(document, scratch('a.tif'))).toMatchObject({
      depth: 32,
      warnings: [],
    });
    expectLight(patchesOf(await storedPixels(scratch('a.tif'))), HDR);
    for (const name of ['b.tif', 'b.png']) {
      const { path, warnings } = await engine.export(document, scratch(name), { depth: 8 });
      expect(warnings).toEqual([expect.stringContaining('holds the standard picture')]);
      expect(patchesOf(await storedPixels(path))).toEqual(CODES);
    }
    const { path, warnings } = await engine.export(document, scratch('c.jpg'), { hdr: false });
    expect([warnings, (await sharp(path).metadata()).gainMap]).toEqual([[], undefined]);
  });

  test.skipIf(!hasExiftool)("the EXIF is carried, without the old map's tags", async () => {
    const document = edited(await photoWith(ISO, appleExif(1.5, 0.02)));
    const [tags] = await readTags(
      (await engine.export(document, scratch('out.jpg'), { hdr: true })).path,
    );
    expect(tags).toMatchObject({
      'IFD0:Make': 'Apple',
      'Apple:MakerNoteVersion': 14,
      'XMP-hdrgm:Version': 1,
      'MPF0:NumberOfImages': 2,
    });
    expect(Object.keys(tags!).filter((name) => /Apple:HDR|Warning/.test(name))).toEqual([]);
  });

  test('an export that is cancelled while its map is made leaves no file', async () => {
    const cancelling = new AbortController();
    const request = { hdr: true, signal: cancelling.signal, onProgress: () => cancelling.abort() };
    await expect(
      engine.export(edited(await photoWith()), scratch('out.jpg'), request),
    ).rejects.toThrow('abort');
    expect(await readdir(scratch())).toEqual(['photo.jpg']);
  });
});
