import { grow } from '../geometry.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import { around, type Value } from '../kernels/value.ts';
import { convolve } from './convolve.ts';

/** Beyond this radius sliding a window is quicker than adding each one up. */
const MAX_DIRECT_RADIUS = 16;

const shader = 'core/box.metal';

const sliding = {
  shader,
  inputs: { image: 'Image' },
  uniforms: { reach: uniform.integer(0, 4096), rim: uniform.float },
  tuned: true,
} as const;
const boxAcross = defineKernel({ ...sliding, name: 'box_across', returns: 'rows' });
const boxDown = defineKernel({ ...sliding, name: 'box_down', returns: 'columns' });

const meanOf = defineKernel({
  name: 'box_mean',
  shader,
  inputs: { sum: 'float4' },
  uniforms: { scale: uniform.float },
  returns: 'float4',
});

/**
 * The mean of the square that reaches `radius` each way. A fraction takes in part of the next pixel.
 * `margin` extends the result beyond the input.
 */
export function box(value: Value, radius: number, margin: number = 0): Value {
  const [reach, rim, scale] = [Math.floor(radius), radius % 1, 1 / (2 * radius + 1)];
  if (radius <= MAX_DIRECT_RADIUS) {
    const taps = Array.from({ length: Math.ceil(radius) + 1 }, (_, offset) =>
      offset > reach ? rim * scale : scale,
    );
    return convolve(value, taps, margin);
  }
  const window = { reach, rim };
  const across = boxAcross({ image: around(value, reach + 1, 0) }, window, {
    extent: grow(value.extent, margin, 0),
  });
  const sum = boxDown({ image: around(across, 0, reach + 1) }, window, {
    extent: grow(value.extent, margin),
  });
  return meanOf({ sum }, { scale: scale ** 2 });
}
