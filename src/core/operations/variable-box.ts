import { grow, rectBetween, scaleRect, type Rect } from '../geometry.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { MAX_SIDE } from '../kernels/layout.ts';
import { uniform } from '../kernels/uniforms.ts';
import { around, sampled, type Value } from '../kernels/value.ts';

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
  tuned: true,
});

/** As in the shader: an entry is two floats for each of four channels, side by side. */
const ENTRY_FLOATS = 8;

/**
 * A summed-area table in pairs of floats, which keep the shadows where one would not. Row and column
 * -1 exist to be subtracted.
 */
function summedArea(value: Value): Value {
  const { width, height } = value.extent;
  const extent = scaleRect(rectBetween(-1, -1, width, height), ENTRY_FLOATS, 1);
  const image = sampled(value, (rect) => scaleRect(rect, 1 / ENTRY_FLOATS, 1));
  return sumDown({ image: around(sumAcross({ image }, {}, { extent, channels: 1 }), 0) }, {});
}

/** The mean of the square that reaches `radius` times `amount` each way from each pixel. */
export function variableBox(value: Value, amount: Value, radius: number): Value {
  const { width, height } = value.extent;
  const reach = (rect: Rect): Rect => scaleRect(grow(rect, radius + 2), ENTRY_FLOATS, 1);
  return box(
    { sharp: value, amount, sums: sampled(summedArea(value), reach) },
    { radius, width, height },
  );
}
