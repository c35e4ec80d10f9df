import { uniform } from '../../kernels/uniforms.ts';
import { defineField } from '../field.ts';
import { ANGLE } from '../mask/mask-parameters.ts';
import { FRACTION, number } from '../parameter.ts';
import { definePattern } from './define-pattern.ts';
import { cellSize, directionOf, pigment } from './pattern-parameters.ts';

const shape = {
  size: cellSize(80),
  /** The first colour's share of each pair of stripes. */
  balance: number({ ...FRACTION, label: 'Balance', default: 0.5 }),
  softness: number({ ...FRACTION, label: 'Softness', default: 0 }),
};

const field = defineField('generate/stripes.metal', { ...shape, direction: uniform.point });

export const stripes = definePattern({
  name: 'stripes',
  title: 'Stripes',
  description: 'Bands of two colours, upright until they are turned.',
  params: {
    ...shape,
    angle: ANGLE,
    color: pigment('Colour', '#ffffff'),
    background: pigment('Background', '#000000'),
  },
  mixing: 'working',
  colorsOf: ({ background, color }) => [background, color],
  draw: (canvas, values) => field(canvas, { ...values, direction: directionOf(values.angle) }),
});
