import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import type { Value } from '../kernels/value.ts';
import { flatMaskOver } from './fill.ts';
import {
  coverage,
  encoded,
  mapPicture,
  unweighted,
  weightedByAlpha,
  working,
  type Picture,
} from './picture.ts';

const kernel = defineKernel({
  name: 'cross_fade',
  shader: 'core/cross-fade.metal',
  inputs: { before: 'float4', after: 'float4', mask: 'float' },
  uniforms: { opacity: uniform.float },
  returns: 'float4',
});

/** Of two values that are weighted by their alpha. */
function fade(before: Value, after: Value, mask: Picture, opacity: number): Value {
  const channels = before.channels === 4 || after.channels === 4 ? 4 : 3;
  return kernel({ before, after, mask: coverage(mask) }, { opacity }, { channels });
}

/** Limits a filter's result to a mask and an opacity, mixing in linear light. */
export function crossFade(
  before: Picture,
  after: Picture,
  mask: Picture | undefined,
  opacity: number,
): Picture {
  if (!mask && opacity === 1) return after;
  return mapPicture(after, 'working', (value) =>
    fade(working(before), value, mask ?? flatMaskOver(before, 1), opacity),
  );
}

/** The same in encoded values, in which half of a strong edit looks like half. */
export function encodedFade(
  before: Picture,
  after: Picture,
  mask: Picture | undefined,
  opacity: number,
): Picture {
  if (!mask && opacity === 1) return after;
  const from = weightedByAlpha(encoded(before));
  return mapPicture(after, 'encoded', (value) =>
    unweighted(fade(from, weightedByAlpha(value), mask ?? flatMaskOver(before, 1), opacity)),
  );
}
