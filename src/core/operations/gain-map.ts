// A gain map holds, for each pixel, how many stops brighter a photo is in HDR than on a standard screen.
import { invert } from '../color/matrix.ts';
import type { Matrix3, Vector3 } from '../color/matrix.ts';
import { longEdgeOf } from '../geometry.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import type { Value } from '../kernels/value.ts';
import type { SourcePixels } from '../pixels.ts';
import { transformColor } from './color-matrix.ts';
import { linear, mapPicture } from './picture.ts';
import type { Picture } from './picture.ts';
import { resample } from './resample.ts';
import { sourcePicture } from './source.ts';

export interface GainMap {
  /** Upright, and of any size. Its curves give stops, not light. */
  readonly stops: SourcePixels;
  /** From the primaries that the gain acts in. */
  readonly toWorking: Matrix3;
  /** Whether the file's main picture is the HDR one, so that the map leads to the standard one. */
  readonly baseIsHdr: boolean;
  /** `hdr + hdrOffset = (standard + standardOffset) × 2^stops`, channel by channel. */
  readonly standardOffset: Vector3;
  readonly hdrOffset: Vector3;
}

/** What a written map can span. White is 203 nits, so the top is a little over PQ's 10,000. */
export const GAIN_LIMITS = { least: -4, most: 6 } as const;

const shader = 'core/gain-map.metal';

const apply = defineKernel({
  name: 'gain_map_apply',
  shader,
  inputs: { color: 'float3', stops: 'float3' },
  uniforms: {
    direction: uniform.float,
    fromOffset: uniform.floats(3),
    toOffset: uniform.floats(3),
  },
  returns: 'float3',
});

const keep = defineKernel({
  name: 'gain_keep',
  shader,
  inputs: { after: 'float3', before: 'float3', hdr: 'float3' },
  uniforms: {},
  returns: 'float3',
});

const between = defineKernel({
  name: 'gain_between',
  shader,
  inputs: { standard: 'float3', hdr: 'float3' },
  uniforms: { least: uniform.float, most: uniform.float },
  returns: 'float3',
});

/** A file's other picture, from its main one. `key` changes whenever the map does. */
export function applyGainMap(base: Picture, map: GainMap, key: string): Picture {
  const { baseIsHdr, standardOffset, hdrOffset, toWorking } = map;
  const grid = base.value.extent;
  const scale = Math.min(1, longEdgeOf(grid) / longEdgeOf(map.stops));
  const stops = resample(sourcePicture({ key, pixels: map.stops }, scale).value, grid);
  const uniforms = baseIsHdr
    ? { direction: -1, fromOffset: hdrOffset, toOffset: standardOffset }
    : { direction: 1, fromOffset: standardOffset, toOffset: hdrOffset };
  return inPrimaries(base, toWorking, (color) => apply({ color, stops }, uniforms));
}

/** Changes a picture's linear colour as it is in other primaries. */
export function inPrimaries(
  picture: Picture,
  toWorking: Matrix3,
  change: (color: Value) => Value,
): Picture {
  return mapPicture(picture, 'linear', (color) =>
    transformColor(change(transformColor(color, invert(toWorking))), toWorking),
  );
}

/** The HDR form of `after`, which a filter made from `before`, whose own HDR form is `hdr`. */
export function keepGain(after: Picture, before: Picture, hdr: Picture): Picture {
  if (after.value.key === before.value.key) return hdr;
  if (hdr.value.key === before.value.key) return after;
  return mapPicture(after, 'linear', (color) =>
    keep({ after: color, before: linear(before), hdr: linear(hdr) }, {}),
  );
}

/** The gain from one opaque colour to another, from 0 to 1 across `GAIN_LIMITS`. */
export function gainBetween(standard: Value, hdr: Value): Value {
  return between({ standard, hdr }, GAIN_LIMITS);
}
