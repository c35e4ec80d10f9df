import { COLOR_SPACES, toWorking } from '../color/spaces.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform, type UniformValues } from '../kernels/uniforms.ts';
import type { Value } from '../kernels/value.ts';
import { inPrimaries } from './color-matrix.ts';
import type { Picture } from './picture.ts';

const uniforms = { headroom: uniform.float, knee: uniform.float, bleach: uniform.float };

const kernel = defineKernel({
  name: 'tone_map',
  shader: 'light/tone-map.metal',
  inputs: { color: 'float3' },
  uniforms,
  returns: 'float3',
});

export function toneMapped(color: Value, settings: UniformValues<typeof uniforms>): Value {
  return kernel({ color }, settings);
}

/** Wide enough that a phone's most vivid colours are not taken for light above white. */
export const PEAK_PROFILE = 'rec2020';

const PEAK_TO_WORKING = toWorking(COLOR_SPACES[PEAK_PROFILE]);

/** Light up to here is white, but for rounding. */
export const WHITE_LIMIT = 1.01;

/**
 * Rolls a picture's highlights off so that `peak`, its brightest channel in `PEAK_PROFILE`, becomes
 * white. The less there is to fit, the fewer tones give way; a picture that fits stays as it is.
 */
export function fitUnderWhite(picture: Picture, peak: number): Picture {
  if (peak <= WHITE_LIMIT || picture.form === 'mask') return picture;
  const settings = { headroom: Math.log2(peak), knee: Math.max(peak ** -0.8, 0.4), bleach: 1 };
  return inPrimaries(picture, PEAK_TO_WORKING, (color) => toneMapped(color, settings));
}
