import { scaledSize } from '../../geometry.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Value } from '../../kernels/value.ts';
import type { Picture } from '../../operations/picture.ts';
import { defineField } from '../field.ts';
import type { ValuesOf } from '../parameter.ts';
import { definePattern, SMALL_CELLS } from './define-pattern.ts';
import { cellSize, phaseOf, pigment, SEED, TIME } from './pattern-parameters.ts';

export const CAUSTICS = { size: cellSize(200), seed: SEED, time: TIME };

const field = defineField('generate/caustics.metal', {
  cells: uniform.point,
  seed: SEED,
  phase: uniform.float,
});

/** From 0 to 1. The cells are stretched until a whole number fit, so that the picture tiles. */
export function causticsOn(canvas: Picture, values: ValuesOf<typeof CAUSTICS>): Value {
  const { width, height } = scaledSize(canvas.size, 1 / values.size);
  return field(canvas, { cells: [width, height], seed: values.seed, phase: phaseOf(values.time) });
}

export const causticNoise = definePattern({
  name: 'caustic-noise',
  title: 'Caustic noise',
  description:
    'The net of light on the floor of a pool. It moves with time, and the picture tiles.',
  params: {
    ...CAUSTICS,
    color: pigment('Colour', '#ffffff'),
    background: pigment('Background', '#000000'),
  },
  exemptions: { 'preview-matches-export': SMALL_CELLS },
  mixing: 'encoded',
  colorsOf: ({ background, color }) => [background, color],
  detailOf: ({ size }) => size / 25,
  draw: (canvas, values) => causticsOn(canvas, values),
});
