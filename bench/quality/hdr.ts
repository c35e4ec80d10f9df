// Gain maps: how truly they are read, what edits do to highlights, and what an export keeps.

import { basename, join } from 'node:path';
import { lumaOf } from '../../src/core/color/channels.ts';
import type { Rect } from '../../src/core/geometry.ts';
import type { TintypeDocument } from '../../src/engine/index.ts';
import { colorDifferences, perPixel } from '../../testing/measures.ts';
import { storedPixels } from '../../testing/picture-files.ts';
import type { Raster } from '../../testing/raster.ts';
import { samplePath } from '../../testing/sample-data.ts';
import { meanOf } from '../../testing/statistics.ts';
import { decodeUltraHdr } from '../../testing/ultra-hdr.ts';
import type { Finding } from '../benchmark.ts';
import { documentOf, type Edit } from '../edits.ts';
import { commandCost } from '../process-cost.ts';
import { figure, type Studio, type Subject } from '../quality.ts';

const IPHONE = 'gainmap/iphone_tmap.heic';
const PIXEL = 'gainmap/pixel_ultrahdr_05.jpg';
const SEINE = 'gainmap/seine_sdr_gainmap_srgb.jpg';
const SEINE_PQ = 'gainmap/seine_hdr_srgb.avif';

const PHOTOS = [
  'gainmap/apple_gainmap_new.jpg',
  IPHONE,
  PIXEL,
  SEINE,
  SEINE_PQ,
  'portrait/iphone_mattes_nearly_empty.heic',
  'formats/heic/iphone13pro_p3_depth.heic',
];

/** Each treats all of the picture alike, so the order of its highlights should hold. */
const EDITS: readonly Edit[] = [
  ['exposure', { ev: 1 }],
  ['exposure', { ev: -1 }],
  ['contrast', { amount: 1.6 }],
  ['contrast', { amount: 0.6 }],
  ['tone', { highlights: -100, shadows: 100 }],
  ['tone', { highlights: 100, whites: 100 }],
  ['white-balance', { temperature: 50 }],
  ['vibrance', { amount: 100 }],
  ['saturation', { amount: 1.6 }],
  ['selective-hsl', { orangeSaturation: 1.5, yellowSaturation: 1.5 }],
  ['levels', { white: 0.8 }],
  ['auto-tone', {}],
  ['black-white', {}],
  ['clarity', { amount: 100 }],
  ['dehaze', { amount: 100 }],
  ['sharpen', {}],
];

/** Added to light before it is compared in stops, so that the noise in black does not count. */
const FLARE = 0.02;
const STOPS = { unit: ' stops', digits: 3 };

const stopsOf = (light: number): number => Math.log2(Math.max(light, 0) + FLARE);

function meanStopsBetween(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += Math.abs(stopsOf(a[at]!) - stopsOf(b[at]!));
  return sum / a.length;
}

const colorsOf = ({ data }: Raster): Float64Array => data.filter((_, at) => at % 4 < 3);

function inHdr(path: string, ...edits: Edit[]): TintypeDocument {
  return { ...documentOf(path, edits), hdr: true };
}

/** Ours, against what libvips and libultrahdr make of `jpeg`. */
async function againstLibultrahdr({ engine, scratch }: Studio, ours: string, jpeg: string) {
  const { path } = await engine.export(inHdr(ours), join(scratch, 'light.tif'), { force: true });
  return meanStopsBetween((await storedPixels(path)).data, (await decodeUltraHdr(jpeg)).data);
}

async function* reading(studio: Studio): AsyncGenerator<Finding> {
  const light = async (document: TintypeDocument) => colorsOf(await studio.render(document));
  const pq = await light(documentOf(samplePath(SEINE_PQ), []));
  const without = meanStopsBetween(await light(documentOf(samplePath(SEINE), [])), pq);
  yield figure(
    "Mean error of Photoshop's JPEG against its PQ twin",
    meanStopsBetween(await light(inHdr(samplePath(SEINE))), pq),
    { ...STOPS, atMost: 0.1, peers: { 'without the map': without } },
  );
  yield figure(
    "Mean error of the Pixel's JPEG against libultrahdr",
    await againstLibultrahdr(studio, samplePath(PIXEL), samplePath(PIXEL)),
    { ...STOPS, atMost: 0.02 },
  );
}

/** Edits are judged by sixteen bands of the HDR picture's own brightness, from white up. */
async function* editing({ render }: Studio): AsyncGenerator<Finding> {
  const brightnessOf = async (...edits: Edit[]): Promise<number[]> =>
    perPixel(
      await render(inHdr(samplePath(IPHONE), ...edits), { scale: 0.1 }),
      ([r = 0, g = 0, b = 0]) => stopsOf(lumaOf([r, g, b])),
    );
  const before = await brightnessOf();
  const highlights = [...before.keys()].filter((pixel) => before[pixel]! > 0);
  highlights.sort((a, b) => before[a]! - before[b]!);
  const size = Math.floor(highlights.length / 16);
  const stepsOf = (stops: readonly number[]): number[] =>
    Array.from({ length: 16 }, (_, band) =>
      meanOf(highlights.slice(band * size, (band + 1) * size).map((pixel) => stops[pixel]!)),
    ).flatMap((mean, band, means) => (band > 0 ? mean - means[band - 1]! : []));
  const total = (steps: readonly number[]): number => steps.reduce((sum, step) => sum + step);
  let inversions = 0;
  for (const edit of EDITS) {
    const steps = stepsOf(await brightnessOf(edit));
    const work = `Range above white that is left by ${edit[0]} ${JSON.stringify(edit[1])}`;
    yield figure(work, (100 * total(steps)) / total(stepsOf(before)), {
      unit: '%',
      digits: 0,
      atLeast: 25,
    });
    inversions += steps.filter((step) => step <= 0).length;
  }
  yield figure('Bands that any of those made no brighter than the one below', inversions, {
    digits: 0,
    atMost: 0,
  });
}

async function* writing(studio: Studio): AsyncGenerator<Finding> {
  const { engine, render, scratch } = studio;
  const copy = join(scratch, 'copy.jpg');
  for (const photo of PHOTOS) {
    const path = samplePath(photo);
    const { width, height } = await engine.export(inHdr(path), copy, { force: true });
    const region: Rect = { x: width >> 2, y: height >> 2, width: 800, height: 800 };
    // The PQ file has no base to compare with but its twin's, whose compression differs too.
    const camera = documentOf(photo === SEINE_PQ ? samplePath(SEINE) : path, []);
    const bases = [
      await render(documentOf(copy, []), { region }),
      await render(camera, { region }),
    ] as const;
    yield figure(
      `Mean ΔE of an export's base from the camera's: ${basename(photo)}`,
      meanOf(colorDifferences(...bases)),
      { atMost: photo === SEINE_PQ ? undefined : 1 },
    );
    const lights = [await render(inHdr(copy), { region }), await render(inHdr(path), { region })];
    yield figure(
      'Mean error of its HDR picture',
      meanStopsBetween(colorsOf(lights[0]!), colorsOf(lights[1]!)),
      { ...STOPS, atMost: 0.08 },
    );
    if (photo === PIXEL)
      yield figure(
        'The same, as libultrahdr decodes it',
        await againstLibultrahdr(studio, path, copy),
        { ...STOPS, atMost: 0.08 },
      );
    engine.forget(path);
  }

  const peakOf = (...flags: string[]): number =>
    commandCost(['render', samplePath(IPHONE), '-o', copy, ...flags]).megabytes;
  yield figure('Peak memory of exporting 24 megapixels', peakOf('--hdr'), {
    unit: ' MB',
    digits: 0,
    peers: { 'without HDR': peakOf() },
  });
}

export const subject: Subject = {
  needsSampleData: true,
  async *measure(studio) {
    for (const part of [reading, editing, writing]) yield* part(studio);
  },
};
