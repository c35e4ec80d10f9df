import { uniform } from '../../kernels/uniforms.ts';
import { defineField } from '../field.ts';
import { ANGLE } from '../mask/mask-parameters.ts';
import { definePattern } from './define-pattern.ts';
import { cellSize, directionOf, pigment } from './pattern-parameters.ts';

const field = defineField('generate/checkerboard.metal', {
  size: uniform.float,
  direction: uniform.point,
});

export const checkerboard = definePattern({
  name: 'checkerboard',
  title: 'Checkerboard',
  description: 'Squares of two colours, counted from the top left corner.',
  params: {
    size: cellSize(80),
    angle: ANGLE,
    color: pigment('Colour', '#ffffff'),
    background: pigment('Background', '#000000'),
  },
  mixing: 'working',
  colorsOf: ({ background, color }) => [background, color],
  draw: (canvas, { size, angle }) => field(canvas, { size, direction: directionOf(angle) }),
});
