// A made-up camera that photographs a scene into a DNG file, written out apart from the product's
// colour code. Its sensor sees a little differently under a lamp and in daylight, as real ones do.

import { deflateSync } from 'node:zlib';
import type { Size } from '../src/core/geometry.ts';
import { field, HEADER_BYTES, type Field } from '../src/engine/containers/tiff-directory.ts';
import { bayerDng, type Fields } from './dng.ts';
import { solve, times } from './references/color.ts';

type Color = readonly number[];

// prettier-ignore
const [TO_XYZ, TO_CONES] = [
  [[0.4123908, 0.3575843, 0.1804808], [0.212639, 0.7151687, 0.0721923], [0.0193308, 0.1191948, 0.9505322]],
  [[0.8951, 0.2664, -0.1614], [-0.7502, 1.7135, 0.0367], [0.0389, -0.0685, 1.0296]],
];

/** The CIE's illuminants A and D65, and the sensor's matrix from XYZ under each. */
// prettier-ignore
export const LIGHTS = {
  lamp: { kelvin: 2856, xy: [0.44757, 0.40745], matrix: [[0.8, -0.2, -0.05], [-0.35, 1.1, 0.28], [-0.03, 0.12, 0.68]] },
  daylight: { kelvin: 6504, xy: [0.3127, 0.329], matrix: [[0.68, -0.08, -0.09], [-0.45, 1.24, 0.23], [-0.09, 0.2, 0.6]] },
} as const;

type Light = keyof typeof LIGHTS;

export interface Shot extends Size {
  /** The scene in linear sRGB, in which mid-grey is 0.18, at the middle of a pixel. */
  readonly colorAt: (x: number, y: number) => Color;
  readonly light?: Light;
  /** The light that the camera was set to: the true one by default. */
  readonly setTo?: Light;
  readonly stops?: number;
  /** What the lens leaves of each channel at a place. */
  readonly shadingAt?: (x: number, y: number) => Color;
  /** Floats are not clipped. Deflated ones are 16 bits, in tiles, with the predictor. */
  readonly samples?: 'integers' | 'floats' | 'deflated floats';
  readonly fields?: Fields;
}

const [BLACK, WHITE] = [2048, 65000];
const TILE = 48;

const xyzOf = ([x = 0, y = 0]: Color): Color => [x / y, 1, (1 - x - y) / y];
const neutralOf = (light: Light): Color => times(LIGHTS[light].matrix, xyzOf(LIGHTS[light].xy));

export function fractions(values: Color, type: 'rational' | 'signed' = 'rational'): Field {
  const parts = Int32Array.from(values.flatMap((value) => [Math.round(value * 1e6), 1e6]));
  return { type: type === 'signed' ? 10 : 5, bytes: new Uint8Array(parts.buffer) };
}

/** What the sensor records of each of sRGB's primaries, with mid-grey at a tenth of its range. */
function responsesUnder(light: Light): Color[] {
  const conesOf = (name: Light): Color => times(TO_CONES, xyzOf(LIGHTS[name].xy));
  const [lit, daylit] = [conesOf(light), conesOf('daylight')];
  const scale = 1.8 * Math.max(...neutralOf(light));
  return [0, 1, 2].map((primary) => {
    const cones = times(
      TO_CONES,
      TO_XYZ.map((row) => row[primary]!),
    );
    const xyz = solve(
      TO_CONES,
      cones.map((cone, at) => (cone * lit[at]!) / daylit[at]!),
    );
    return times(LIGHTS[light].matrix, xyz).map((part) => part / scale);
  });
}

/** The share of the sensor's range that a shot gives one channel at a place, before any clipping. */
export function exposureOf(shot: Shot): (x: number, y: number, channel: number) => number {
  const { colorAt, light = 'daylight', stops = 0, shadingAt } = shot;
  const responses = responsesUnder(light);
  return (x, y, channel) =>
    colorAt(x, y).reduce((sum, part, at) => sum + part * responses[at]![channel]!, 0) *
    2 ** stops *
    (shadingAt?.(x, y)[channel] ?? 1);
}

export function shoot(shot: Shot): Buffer {
  const { width, height, light = 'daylight', setTo = light, samples = 'integers' } = shot;
  const exposureAt = exposureOf(shot);
  const mosaic = Float32Array.from({ length: width * height }, (_, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    return Math.max(exposureAt(x + 0.5, y + 0.5, (x % 2) + (y % 2)), 0);
  });
  const { data, fields } = STORAGES[samples](mosaic, shot);
  return bayerDng(shot, data, [
    [50708, field('text', Buffer.from('Tintype Test\0'))],
    [50721, fractions(LIGHTS.lamp.matrix.flat(), 'signed')],
    [50722, fractions(LIGHTS.daylight.matrix.flat(), 'signed')],
    [50728, fractions(neutralOf(setTo))],
    [50778, field('short', [17])],
    [50779, field('short', [21])],
    [254, field('long', [0])],
    [278, field('long', [height])],
    ...fields,
    ...(shot.fields ?? []),
  ]);
}

type Storage = (mosaic: Float32Array, size: Size) => { data: Buffer; fields: Fields };

const FLOAT_FIELDS: Fields = [
  [339, field('short', [3])],
  [50717, field('long', [1])],
];

const STORAGES: Readonly<Record<NonNullable<Shot['samples']>, Storage>> = {
  integers: (mosaic) => ({
    data: Buffer.from(
      Uint16Array.from(mosaic, (share) => BLACK + (WHITE - BLACK) * Math.min(share, 1) + 0.5)
        .buffer,
    ),
    fields: [
      [50714, field('long', [BLACK])],
      [50717, field('long', [WHITE])],
    ],
  }),

  floats: (mosaic) => ({
    data: Buffer.from(mosaic.buffer),
    fields: [...FLOAT_FIELDS, [258, field('short', [32])]],
  }),

  'deflated floats'(mosaic, { width, height }) {
    const across = Math.ceil(width / TILE);
    const tiles = Array.from({ length: across * Math.ceil(height / TILE) }, (_, tile) => {
      const [left, top] = [(tile % across) * TILE, Math.floor(tile / across) * TILE];
      const rows = Array.from({ length: TILE }, (_row, y) => {
        const start = (top + y) * width + left;
        return predicted(Array.from({ length: TILE }, (_, x) => halfOf(mosaic[start + x] ?? 0)));
      });
      return deflateSync(Buffer.concat(rows));
    });
    let end = HEADER_BYTES;
    const offsets = tiles.map(({ length }) => (end += length) - length);
    return {
      data: Buffer.concat(tiles),
      fields: [
        ...FLOAT_FIELDS,
        ...[273, 278, 279].map((tag) => [tag, undefined] as const),
        [259, field('short', [8])],
        [317, field('short', [34894])],
        [322, field('long', [TILE])],
        [323, field('long', [TILE])],
        [324, field('long', offsets)],
        [
          325,
          field(
            'long',
            tiles.map(({ length }) => length),
          ),
        ],
      ],
    };
  },
};

/** IEEE 754's binary16, of a number that is not negative. */
function halfOf(value: number): number {
  const exponent = Math.max(Math.floor(Math.log2(value)), -14);
  return (exponent + 14) * 1024 + Math.round((value / 2 ** exponent) * 1024);
}

/** High bytes and then low ones, each less the one two before. */
function predicted(halves: readonly number[]): Buffer {
  const bytes = [...halves.map((half) => half >> 8), ...halves.map((half) => half & 255)];
  return Buffer.from(bytes.map((byte, at) => byte - (bytes[at - 2] ?? 0)));
}

/** An opcode's number, and its parameters as runs of one type. */
export type Opcode = readonly [
  id: number,
  ...runs: (readonly ['long' | 'float' | 'double', Color])[],
];

export function opcodeList(...opcodes: readonly Opcode[]): Field {
  const arrays = { long: Uint32Array, float: Float32Array, double: Float64Array };
  const packed = (type: keyof typeof arrays, values: Color): Buffer => {
    const bytes = Buffer.from(new arrays[type](values).buffer);
    return type === 'double' ? bytes.swap64() : bytes.swap32();
  };
  const parts = opcodes.flatMap(([id, ...runs]) => {
    const body = Buffer.concat(runs.map((run) => packed(...run)));
    return [packed('long', [id, 0x01030000, 0, body.length]), body];
  });
  return field('bytes', Buffer.concat([packed('long', [opcodes.length]), ...parts]));
}

// prettier-ignore
const PATCHES: readonly Color[] = [
  [0.18, 0.18, 0.18], [0.55, 0.3, 0.22], [0.11, 0.19, 0.34], [0.1, 0.15, 0.05],
  [0.7, 0.2, 0.03], [0.06, 0.29, 0.07], [0.43, 0.03, 0.04], [0.03, 0.05, 0.3],
  [0.8, 0.58, 0.02], [0.5, 0.09, 0.3], [0.03, 0.03, 0.03], [0.85, 0.85, 0.85],
];
const PATCH = 24;

/** Twelve flat colours, of which the first is mid-grey. */
export const CHART = {
  width: 4 * PATCH,
  height: 3 * PATCH,
  colorAt: (x: number, y: number): Color =>
    PATCHES[4 * Math.floor(y / PATCH) + Math.floor(x / PATCH)]!,
  /** The pixel in the middle of each. */
  middles: PATCHES.map((_, at) => [((at % 4) + 0.5) * PATCH, ((at >> 2) + 0.5) * PATCH] as const),
};
