import type { Vector3 } from '../color/matrix.ts';
import { table } from '../kernels/data.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import type { Value } from '../kernels/value.ts';
import {
  MAX_CUBE_SIZE,
  MAX_CURVE_SIZE,
  UNIT_DOMAIN,
  type LookupTable,
  type Lut,
} from '../lut/lut.ts';
import { mapPicture, type Picture } from './picture.ts';

const shader = 'color/lookup.metal';

function lookup(
  name: string,
  maxSize: number,
  channelwise: boolean,
): (color: Value, from?: LookupTable) => Value {
  const kernel = defineKernel({
    name,
    shader,
    inputs: { color: 'float3', entries: 'Table' },
    uniforms: {
      start: uniform.floats(3),
      scale: uniform.floats(3),
      size: uniform.integer(2, maxSize),
    },
    returns: 'float3',
    channelwise,
  });
  return (color, from) => {
    if (!from) return color;
    const { min: start, max } = from.domain;
    const scale = start.map((min, channel) => 1 / ((max[channel] ?? 1) - min));
    const entries = table('Lookup table', from.entries);
    return kernel({ color, entries }, { start, scale, size: from.size });
  };
}

const throughCurves = lookup('lookup_curves', MAX_CURVE_SIZE, true);
const throughCube = lookup('lookup_cube', MAX_CUBE_SIZE, false);

const addRemainder = defineKernel({
  name: 'lookup_remainder',
  shader,
  inputs: { result: 'float3', color: 'float3' },
  uniforms: { low: uniform.floats(3), high: uniform.floats(3) },
  returns: 'float3',
  channelwise: true,
});

const toGrey = defineKernel({
  name: 'lookup_grey',
  shader,
  inputs: { color: 'float3' },
  returns: 'float3',
});

/** On encoded values. What lies beyond both 0 to 1 and the table's domain is added back. */
export function applyLut(image: Picture, { curves, cube }: Lut): Picture {
  const { min, max } = (curves ?? cube)?.domain ?? UNIT_DOMAIN;
  const covered = {
    low: min.map((value) => Math.min(value, 0)),
    high: max.map((value) => Math.max(value, 1)),
  };
  return mapPicture(image, 'encoded', (color) =>
    addRemainder({ result: throughCube(throughCurves(color, curves), cube), color }, covered),
  );
}

/** Four to each 8-bit step, so that every 8-bit value has an entry of its own. */
export const CURVE_STEPS = 4 * 255;

/** What each channel becomes where it holds an encoded value from 0 to 1. */
export type ChannelCurves = (value: number) => Vector3;

export function applyCurves(image: Picture, curves: ChannelCurves): Picture {
  const size = CURVE_STEPS + 1;
  const entries = new Float32Array(3 * size);
  for (let step = 0; step < size; step++) entries.set(curves(step / CURVE_STEPS), 3 * step);
  return applyLut(image, { curves: { size, domain: UNIT_DOMAIN, entries } });
}

/** Gives each pixel the colour that `colorOf` has for its encoded luma. */
export function colorByLuma(image: Picture, colorOf: ChannelCurves): Picture {
  return applyCurves(
    mapPicture(image, 'encoded', (color) => toGrey({ color }, {})),
    colorOf,
  );
}
