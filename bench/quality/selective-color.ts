// Selective HSL, black and white's mixer and the colour mask, which all choose pixels by colour.

import { join } from 'node:path';
import sharp from 'sharp';
import { clamp } from '../../src/core/geometry.ts';
import type { TintypeDocument } from '../../src/engine/index.ts';
import {
  colorDifferences,
  lightnessDifferences,
  lightnessOf,
  perPixel,
} from '../../testing/measures.ts';
import { decode, shrunk, type Raster } from '../../testing/raster.ts';
import { samplePath } from '../../testing/sample-data.ts';
import { meanOf, rootMeanSquareOf } from '../../testing/statistics.ts';
import type { Finding } from '../benchmark.ts';
import { documentOf, type Edit } from '../edits.ts';
import { figure, type Studio, type Subject } from '../quality.ts';

const BAR = 'photos/portrait_bar.jpg';
const PIER = 'photos/sunset_pier.jpg';
const ASTRONAUT = 'photos/portrait_astronaut.png';
const PARROTS = 'denoise/kodak23.png';
const LIGHTHOUSE = 'denoise/kodak19.png';

const FACE = { x: 2830, y: 1000, width: 440, height: 600 };
const SUNSET = { x: 0, y: 1200, width: 1600, height: 360 };

/** A large JPEG that is made this small has no blocks left, and serves as a clean picture. */
const CLEAN_EDGE = 1200;

const CASES: readonly (readonly [picture: string, ...Edit])[] = [
  [BAR, 'selective-hsl', { orangeLuminance: 1.3 }],
  [BAR, 'selective-hsl', { orangeLuminance: 0.7 }],
  [ASTRONAUT, 'selective-hsl', { orangeLuminance: 1.3 }],
  [PIER, 'selective-hsl', { blueLuminance: 0.6 }],
  [PIER, 'selective-hsl', { purpleLuminance: 1.4 }],
  [PARROTS, 'selective-hsl', { greenLuminance: 0.6 }],
  [LIGHTHOUSE, 'selective-hsl', { blueLuminance: 0.6 }],
  [BAR, 'black-white', { orange: 60, red: -40 }],
  [PIER, 'black-white', { blue: -80 }],
  [BAR, 'color-mask', { color: '#d9a88c', range: 0.1, softness: 0.1 }],
  [PIER, 'color-mask', { color: '#5f7090', range: 0.1, softness: 0.1 }],
];

/** A mask is seen through a stop less of exposure. */
function editing(path: string, [type, params]: Edit, process: number): TintypeDocument {
  const document = documentOf(path, [[type, { ...params, process }]]);
  if (type !== 'color-mask') return document;
  const inputs = { image: 'photo', mask: document.output };
  const darken = { id: 'darken', type: 'exposure', inputs, params: { ev: -1 } };
  return { ...document, nodes: [...document.nodes, darken], output: darken.id };
}

const nameOf = (picture: string, [type, params]: Edit): string =>
  `${picture}, ${type} ${JSON.stringify(params)}`;
const apart = (a: Raster, b: Raster): number => rootMeanSquareOf(lightnessDifferences(a, b));
const effect = (a: Raster, b: Raster): number => meanOf(lightnessDifferences(a, b).map(Math.abs));

/** As a screen or a file shows it. */
const clamped = (picture: Raster): Raster => ({
  ...picture,
  data: picture.data.map((light) => clamp(light, 0, 1)),
});

async function* blocks({ develop, render, scratch }: Studio): AsyncGenerator<Finding> {
  for (const [index, [picture, ...edit]] of CASES.entries()) {
    const [clean, jpeg] = [join(scratch, `${index}.png`), join(scratch, `${index}.jpg`)];
    const fit = { fit: 'inside', withoutEnlargement: true } as const;
    await sharp(samplePath(picture)).resize(CLEAN_EDGE, CLEAN_EDGE, fit).toFile(clean);
    await sharp(clean).jpeg({ quality: 70 }).toFile(jpeg);
    const original = await develop(clean);
    const error = apart(original, await develop(jpeg));
    async function by(process: number): Promise<{ growth: number; strength: number }> {
      const result = clamped(await render(editing(clean, edit, process)));
      const growth = apart(result, clamped(await render(editing(jpeg, edit, process)))) / error;
      return { growth, strength: effect(result, original) };
    }
    const [old, current] = [await by(1), await by(2)];
    yield figure(
      `Growth of a JPEG's error in lightness: ${nameOf(picture, edit)}`,
      current.growth,
      {
        unit: '×',
        atMost: 1.3,
        peers: { 'process 1': old.growth },
      },
    );
    yield figure('Its effect, as a share of that of process 1', current.strength / old.strength, {
      atLeast: 0.9,
    });
  }
}

async function* burning({ develop }: Studio): AsyncGenerator<Finding> {
  const above = (code: number, picture: Raster): number[] =>
    perPixel(picture, (color) => Number(Math.max(...color) >= decode((code + 0.5) / 255)));
  for (const [picture, region, params] of [
    [BAR, FACE, { orangeLuminance: 1.3 }],
    [BAR, FACE, { orangeLuminance: 2, redLuminance: 2 }],
    [PIER, SUNSET, { orangeLuminance: 2, redLuminance: 2 }],
  ] as const) {
    const before = above(250, await develop(samplePath(picture), [], { region }));
    async function newlyClipped(process: number): Promise<number> {
      const edit: Edit = ['selective-hsl', { ...params, process }];
      const after = above(254, await develop(samplePath(picture), [edit], { region }));
      return 100 * meanOf(after.map((is, pixel) => (before[pixel] ? 0 : is)));
    }
    const work = `Pixels that go from 250 or less to 255 in a channel: ${nameOf(picture, ['selective-hsl', params])}`;
    yield figure(work, await newlyClipped(2), {
      unit: '%',
      atMost: 1,
      peers: { 'process 1': await newlyClipped(1) },
    });
  }
}

/** Sky on cloud, pale sky on white, skin on grey, and skin on lips. */
const EDGES = [
  ['#739ed9', '#cccccc'],
  ['#b3bfd9', '#e6e6e6'],
  ['#d9a685', '#adadad'],
  ['#d9a685', '#cc8c8c'],
] as const;

async function* halos({ develop, scratch }: Studio): AsyncGenerator<Finding> {
  const edit: Edit = ['selective-hsl', { orangeLuminance: 1.3, blueLuminance: 0.6 }];
  const [side, clear] = [65, 4];
  let worst = 0;
  for (const [index, [left, right]] of EDGES.entries()) {
    const path = join(scratch, `edge-${index}.png`);
    const create = { width: side, height: 16, channels: 3, background: left } as const;
    await sharp({ create }).extend({ right: side, background: right }).toFile(path);
    const row = lightnessOf(await develop(path, [edit])).slice(0, 2 * side);
    for (const run of [row.slice(0, side - clear), row.slice(side + clear)])
      worst = Math.max(worst, Math.max(...run) - Math.min(...run));
  }
  yield figure(`Halo in lightness, from ${clear} pixels beside a drawn edge`, worst, { atMost: 1 });
}

async function* previews({ develop }: Studio): AsyncGenerator<Finding> {
  const edit: Edit = ['selective-hsl', { orangeLuminance: 1.3, blueLuminance: 0.6 }];
  const whole = { x: 2400, y: 800, width: 1600, height: 1600 };
  const exported = await develop(samplePath(BAR), [edit], { region: whole });
  for (const factor of [2, 4, 8]) {
    const [x, y, side] = [whole.x / factor, whole.y / factor, whole.width / factor];
    const view = { scale: 1 / factor, region: { x, y, width: side, height: side } };
    const preview = await develop(samplePath(BAR), [edit], view);
    const difference = meanOf(colorDifferences(preview, shrunk(exported, factor)));
    yield figure(`Mean ΔE between a preview at 1/${factor} and the export`, difference, {
      atMost: 1,
    });
  }
}

export const subject: Subject = {
  needsSampleData: true,
  async *measure(studio) {
    for (const part of [blocks, burning, halos, previews]) yield* part(studio);
  },
};
