// A gain map holds, for each pixel, how many stops brighter a photo is in HDR than on a standard screen.
import { STOP_TINTS } from '../color/hdr.ts';
import { parseHex } from '../color/hex.ts';
import { invert, type Matrix3, type Vector3 } from '../color/matrix.ts';
import { CURVE_TO_WORKING, WORKING_TO_CURVE } from '../color/raw-curve.ts';
import { COLOR_SPACES, toWorking, type ProfileName } from '../color/spaces.ts';
import { longEdgeOf } from '../geometry.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import type { Value } from '../kernels/value.ts';
import type { SourcePixels } from '../pixels.ts';
import { inPrimaries, transformColor } from './color-matrix.ts';
import { linear, mapPicture, type Picture } from './picture.ts';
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

/** Added to both pictures' light by a written map of three channels. One of grey adds none. */
export const COLOR_GAIN_OFFSET = 1 / 64;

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
  returns: 'float3',
});

const unshouldered = defineKernel({
  name: 'gain_without_shoulder',
  shader,
  inputs: { shown: 'float3', scene: 'float3' },
  returns: 'float3',
});

const between = defineKernel({
  name: 'gain_between',
  shader,
  inputs: { standard: 'float4', hdr: 'float3' },
  uniforms: { least: uniform.float, most: uniform.float, offset: uniform.float },
  returns: 'float4',
});

const mark = defineKernel({
  name: 'gain_mark',
  shader,
  inputs: { encoded: 'float3', hdr: 'float3' },
  uniforms: { tints: uniform.floats(3 * STOP_TINTS.length) },
  returns: 'float3',
});

/** A file's other picture, from its main one. `key` changes whenever the map does. */
export function applyGainMap(base: Picture, map: GainMap, key: string): Picture {
  const { baseIsHdr, standardOffset, hdrOffset } = map;
  const grid = base.value.extent;
  const scale = Math.min(1, longEdgeOf(grid) / longEdgeOf(map.stops));
  const stops = resample(sourcePicture({ key, pixels: map.stops }, scale).value, grid);
  const uniforms = baseIsHdr
    ? { direction: -1, fromOffset: hdrOffset, toOffset: standardOffset }
    : { direction: 1, fromOffset: standardOffset, toOffset: hdrOffset };
  return inPrimaries(base, map.toWorking, (color) => apply({ color, stops }, uniforms));
}

/** The HDR form of `after`, which a filter made from `before`, whose own HDR form is `hdr`. */
export function keepGain(after: Picture, before: Picture, hdr: Picture): Picture {
  if (after.value.key === before.value.key) return hdr;
  if (hdr.value.key === before.value.key) return after;
  return mapPicture(after, 'linear', (color) =>
    keep({ after: color, before: linear(before), hdr: linear(hdr) }, {}),
  );
}

/** The HDR form of what a RAW file's curve has made of its `scene` light. */
export function withoutShoulder(shown: Picture, scene: Picture): Picture {
  const light = transformColor(linear(scene), WORKING_TO_CURVE);
  return inPrimaries(shown, CURVE_TO_WORKING, (color) =>
    unshouldered({ shown: color, scene: light }, {}),
  );
}

/**
 * The map that leads from one picture to the other in a profile's primaries. It is a picture whose
 * encoded values run across `GAIN_LIMITS`.
 */
export function gainBetween(
  standard: Picture,
  hdr: Picture,
  profile: ProfileName,
  channels: 1 | 3,
): Picture {
  const uniforms = { ...GAIN_LIMITS, offset: channels === 3 ? COLOR_GAIN_OFFSET : 0 };
  const args = { standard: inProfile(standard, profile), hdr: inProfile(hdr, profile) };
  return { size: hdr.size, form: 'encoded', value: between(args, uniforms, { channels: 3 }) };
}

/** The standard picture, tinted wherever the HDR one is above a profile's white. */
export function markAboveWhite(standard: Picture, hdr: Picture, profile: ProfileName): Picture {
  const tints = STOP_TINTS.flatMap((tint) => parseHex(tint).rgb);
  return mapPicture(standard, 'encoded', (encoded) =>
    mark({ encoded, hdr: inProfile(hdr, profile) }, { tints }),
  );
}

function inProfile(picture: Picture, profile: ProfileName): Value {
  return transformColor(linear(picture), invert(toWorking(COLOR_SPACES[profile])));
}
