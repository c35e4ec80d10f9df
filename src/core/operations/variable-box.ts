import { grow, rectBetween, scaleRect } from '../geometry.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { MAX_SIDE } from '../kernels/layout.ts';
import { uniform } from '../kernels/uniforms.ts';
import { around, sampled } from '../kernels/value.ts';
import type { Value } from '../kernels/value.ts';

const shader = 'core/variable-box.metal';
const sums = { shader, inputs: { image: 'Image' }, uniforms: {} } as const;
const sumAcross = defineKernel({ ...sums, name: 'sum_across', returns: 'rows' });
const sumDown = defineKernel({ ...sums, name: 'sum_down', returns: 'columns', tuned: true });

const side = uniform.integer(1, MAX_SIDE);

const box = defineKernel({
  name: 'variable_box',
  shader,
  inputs: { pixel: 'pixel', sharp: 'float4', amount: 'float', sums: 'Image' },
  uniforms: { radius: uniform.float, width: side, height: side },
  returns: 'float4',
});

/**
 * A summed-area table whose entries are pairs of floats, which keep the shadows where one would
 * not. The pair for pixel (x, y) is at rows 2y and 2y + 1, and row and column -1 exist to subtract.
 */
function summedArea(value: Value): Value {
  const { width, height } = value.extent;
  const extent = rectBetween(-1, -2, width, 2 * height);
  const image = sampled(value, (rect) => scaleRect(rect, 1, 0.5));
  const rows = sumAcross({ image }, {}, { extent });
  return sumDown({ image: around(rows, 0) }, {});
}

/** The mean of the square that reaches `radius` times `amount` each way from each pixel. */
export function variableBox(value: Value, amount: Value, radius: number): Value {
  const { width, height } = value.extent;
  const table = sampled(summedArea(value), (rect) => scaleRect(grow(rect, radius + 2), 1, 2));
  return box({ sharp: value, amount, sums: table }, { radius, width, height });
}
