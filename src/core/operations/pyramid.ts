import { grow, scaleRect, type Rect } from '../geometry.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import { sampled, type Sampled, type Value } from '../kernels/value.ts';

export const MAX_OCTAVE = 12;

const reduce = defineKernel({
  name: 'pyramid_reduce',
  shader: 'core/pyramid.metal',
  inputs: { pixel: 'pixel', image: 'Image' },
  returns: 'float4',
  tuned: true,
});

const expand = defineKernel({
  name: 'pyramid_expand',
  shader: 'core/pyramid.metal',
  inputs: { pixel: 'pixel', image: 'Image' },
  uniforms: { octave: uniform.integer(1, MAX_OCTAVE) },
  returns: 'float4',
  tuned: true,
});

/** A value, to be read from the next octave. */
export function forHalving(value: Value): Sampled {
  return sampled(value, (rect) => grow(scaleRect(rect, 2), 2));
}

/**
 * The next octave's extent. It grows until its border is made of repeated edge pixels alone, so
 * that repeating that border equals repeating the edge of the full picture.
 */
export function halvedExtent({ extent }: Value): Rect {
  return grow(scaleRect(extent, 0.5), 2);
}

export function halve(value: Value): Value {
  return reduce({ image: forHalving(value) }, {}, { extent: halvedExtent(value) });
}

/** A value halved `octave` times. */
export function shrink(value: Value, octave: number): Value {
  return octave === 0 ? value : halve(shrink(value, octave - 1));
}

/** An octave, to be read from the full-size grid. */
export function fromOctave(value: Value, octave: number): Sampled {
  return sampled(value, (rect) => grow(scaleRect(rect, 2 ** -octave), 2));
}

/** An octave, enlarged to the full-size grid by a cubic B-spline. */
export function enlarge(value: Value, octave: number, extent: Rect): Value {
  if (octave === 0) return value;
  return expand({ image: fromOctave(value, octave) }, { octave }, { extent });
}

/** The blur, in full-size pixels squared, of halving down to an octave and enlarging again. */
export function roundTripVariance(octave: number): number {
  const cellArea = 4 ** octave;
  // Each halving is a 6-tap binomial, of variance 5/4; the B-spline's is 1/3 of a cell squared.
  return ((5 / 4) * (cellArea - 1)) / 3 + cellArea / 3;
}
