import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import { flatMaskOver } from './fill.ts';
import { coverage, mapPicture, working } from './picture.ts';
import type { Picture } from './picture.ts';

const kernel = defineKernel({
  name: 'cross_fade',
  shader: 'core/cross-fade.metal',
  inputs: { before: 'float4', after: 'float4', mask: 'float' },
  uniforms: { opacity: uniform.float },
  returns: 'float4',
});

/** Limits a filter's result to a mask and an opacity, mixing in linear light. */
export function crossFade(
  before: Picture,
  after: Picture,
  mask: Picture | undefined,
  opacity: number,
): Picture {
  if (!mask && opacity === 1) return after;
  const amount = coverage(mask ?? flatMaskOver(before, 1));
  const channels = before.value.channels === 4 || after.value.channels === 4 ? 4 : 3;
  return mapPicture(after, 'working', (value) =>
    kernel({ before: working(before), after: value, mask: amount }, { opacity }, { channels }),
  );
}
