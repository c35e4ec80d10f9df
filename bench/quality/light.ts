// Exposure's roll-off, Shadows and Highlights, Dehaze, Texture, Auto, and the looks on skin.

import { join } from 'node:path';
import sharp from 'sharp';
import { inLightAlone } from '../../src/core/editing/edit-light.ts';
import { addSteps } from '../../src/core/editing/edit-steps.ts';
import { LANDSCAPE_LOOKS } from '../../src/core/looks/landscape-looks.ts';
import { PORTRAIT_LOOKS } from '../../src/core/looks/portrait-looks.ts';
import { autoLight } from '../../src/engine/auto-light.ts';
import {
  colorDifferences,
  hueOf,
  hueTurn,
  labOf,
  lightnessOf,
  perPixel,
} from '../../testing/measures.ts';
import { channelOf, encode, type Raster } from '../../testing/raster.ts';
import { samplePath } from '../../testing/sample-data.ts';
import { meanOf, quantileOf } from '../../testing/statistics.ts';
import type { Finding } from '../benchmark.ts';
import { documentOf, type Edit } from '../edits.ts';
import { figure, type Studio, type Subject } from '../quality.ts';

const BAR = samplePath('photos', 'portrait_bar.jpg');
const PIER = samplePath('photos', 'sunset_pier.jpg');
const CANYON = samplePath('photos', 'canyon.jpg');
const ASTRONAUT = samplePath('photos', 'portrait_astronaut.png');

const FACE = { region: { x: 2860, y: 1050, width: 340, height: 500 } };
const FOREHEAD = { region: { x: 2920, y: 990, width: 220, height: 90 } };
const SKY = { scale: 1 / 8, region: { x: 0, y: 0, width: 680, height: 170 } };
const SMALL = { scale: 1 / 8 };

const SKINS = [
  [BAR, FACE],
  [ASTRONAUT, { region: { x: 195, y: 85, width: 60, height: 70 } }],
  [
    samplePath('portrait', 'iphone_matte.jpg'),
    { region: { x: 1560, y: 520, width: 200, height: 160 } },
  ],
] as const;

function medianHueShift(before: Raster, after: Raster): number {
  const [from = [], to = []] = [before, after].map((each) =>
    perPixel(each, (color) => hueOf(labOf(color))),
  );
  return quantileOf(
    from.map((hue, at) => Math.abs(hueTurn(hue, to[at]!))),
    0.5,
  );
}

/** In per cent: the pixels whose three 8-bit codes are all 254 or more. */
function shareOfWhite(picture: Raster): number {
  const isWhite = (color: Iterable<number>): boolean =>
    [...color].slice(0, 3).every((light) => 255 * encode(light) > 253.5);
  return 100 * meanOf(perPixel(picture, (color) => Number(isWhite(color))));
}

/** The mean of how far each pixel's L* is from the mean of the two that lie `reach` to each side. */
function detailOf(picture: Raster, reach: number): number {
  const levels = lightnessOf(picture);
  return meanOf(
    levels.flatMap((level, at) => {
      const x = at % picture.width;
      if (x < reach || x >= picture.width - reach) return [];
      return Math.abs(level - (levels[at - reach]! + levels[at + reach]!) / 2);
    }),
  );
}

async function* exposure({ develop }: Studio): AsyncIterable<Finding> {
  const before = await develop(BAR, [], FACE);
  const plain = await develop(BAR, [['exposure', { ev: 0.7 }]], FACE);
  const rolled = await develop(BAR, [['exposure', { ev: 0.7, rollOff: true }]], FACE);
  const peers = { plain: shareOfWhite(plain), unedited: shareOfWhite(before) };
  yield figure('Exposure +0.7: pure white in the face', shareOfWhite(rolled), {
    unit: '%',
    atMost: 1,
    peers,
  });
  yield figure('Exposure +0.7: hue shift in the face', medianHueShift(before, rolled), {
    unit: '°',
    atMost: 2,
  });
}

/** A measure of one filter's result, with that of its first process beside it. */
async function inBothProcesses(
  [type, params]: Edit,
  measure: (edit: Edit) => Promise<number>,
): Promise<[value: number, peers: Record<string, number>]> {
  const old = await measure([type, { ...params, process: 1 }]);
  return [await measure([type, params]), { 'process 1': old }];
}

async function* tone({ develop }: Studio): AsyncIterable<Finding> {
  const room = samplePath('stacks', 'bracket_house', 'B.jpg');
  const dark = lightnessOf(await develop(room));
  const [opened, before] = await inBothProcesses(['tone', { shadows: 100 }], async (edit) =>
    meanOf(
      lightnessOf(await develop(room, [edit])).filter((_, at) => dark[at]! > 1 && dark[at]! < 3),
    ),
  );
  yield figure('Shadows +100: L* of what was at 1 to 3', opened, { atLeast: 12, peers: before });

  for (const [name, path] of Object.entries({ bar: BAR, pier: PIER, canyon: CANYON })) {
    const detail = detailOf(await develop(path, [], SMALL), 6);
    const [kept, peers] = await inBothProcesses(
      ['tone', { shadows: 100, highlights: -100 }],
      async (edit) => detailOf(await develop(path, [edit], SMALL), 6) / detail,
    );
    yield figure(`Shadows +100, Highlights −100: local contrast, ${name}`, kept, {
      unit: '×',
      atLeast: 0.85,
      peers,
    });
  }
}

/** Beside a border between two flat greys: how far either strays from its own level, in 8-bit steps. */
async function* halos({ develop, scratch }: Studio): AsyncIterable<Finding> {
  for (const [dark, light, atMost] of [
    [39, 203, 3],
    [63, 124, undefined],
  ] as const) {
    const path = join(scratch, `border-${dark}.png`);
    const codes = Uint8Array.from({ length: 1024 * 8 }, (_, at) =>
      at % 1024 < 512 ? dark : light,
    );
    await sharp(codes, { raw: { width: 1024, height: 8, channels: 1 } }).toFile(path);
    const [drift, peers] = await inBothProcesses(
      ['tone', { shadows: 100, highlights: -100 }],
      async (edit) => {
        const row = channelOf(await develop(path, [edit]), 1)
          .slice(0, 1024)
          .map(encode);
        return 255 * Math.max(...row.map((grey, x) => Math.abs(grey - row.at(x < 512 ? 0 : -1)!)));
      },
    );
    yield figure(`The same: shading at a border of greys ${dark} and ${light}`, drift, {
      atMost,
      peers,
    });
  }
}

async function* dehaze({ develop }: Studio): AsyncIterable<Finding> {
  const [sky, edit] = [await develop(PIER, [], SKY), ['dehaze', { amount: 100 }] as const];
  const [shift, peers] = await inBothProcesses(edit, async (each) =>
    medianHueShift(sky, await develop(PIER, [each], SKY)),
  );
  yield figure('Dehaze +100: hue shift in the pier’s sky', shift, { unit: '°', atMost: 4, peers });
  const [gain, old] = await inBothProcesses(
    edit,
    async (each) => detailOf(await develop(PIER, [each], SKY), 6) / detailOf(sky, 6),
  );
  yield figure('Dehaze +100: local contrast there', gain, { unit: '×', atLeast: 1.3, peers: old });
}

async function* texture({ develop }: Studio): AsyncIterable<Finding> {
  const before = await develop(BAR, [], FOREHEAD);
  const after = await develop(BAR, [['texture', { amount: -100 }]], FOREHEAD);
  const kept = (reach: number): number => detailOf(after, reach) / detailOf(before, reach);
  yield figure('Texture −100: pores kept on the forehead', kept(1), { unit: '×', atLeast: 0.85 });
  yield figure('Texture −100: blotches kept there', kept(10), { unit: '×', atMost: 0.75 });
}

async function* auto({ engine, render }: Studio): AsyncIterable<Finding> {
  const raw = samplePath('raw', 'nikon_d1.nef');
  for (const [name, path] of Object.entries({ bar: BAR, pier: PIER, canyon: CANYON, RAW: raw })) {
    const original = await render(documentOf(path, []), SMALL);
    for (const ev of [0, -2]) {
      const given = documentOf(path, [['exposure', { ev }]]);
      const result = await render(inLightAlone(given, '', await autoLight(engine, given)), SMALL);
      const peers = {
        'without Auto': meanOf(colorDifferences(await render(given, SMALL), original)),
      };
      const work = `Auto, ${name} at ${ev} stops: ΔE from the photo as it was shot`;
      yield figure(work, meanOf(colorDifferences(result, original)), { atMost: 8, peers });
    }
  }
}

async function* looks({ engine, develop, render }: Studio): AsyncIterable<Finding> {
  for (const { name, steps } of [...PORTRAIT_LOOKS, ...LANDSCAPE_LOOKS]) {
    const shifts = [];
    for (const [path, view] of SKINS) {
      const look = addSteps(documentOf(path, []), steps, await engine.describe(path));
      shifts.push(medianHueShift(await develop(path, [], view), await render(look, view)));
    }
    yield figure(`${name}: hue shift of skin, in the worst of three faces`, Math.max(...shifts), {
      unit: '°',
      atMost: 6,
    });
  }
}

export const subject: Subject = {
  needsSampleData: true,
  async *measure(studio) {
    for (const part of [exposure, tone, halos, dehaze, texture, auto, looks]) yield* part(studio);
  },
};
