import { flatMaskOver } from '../../operations/fill.ts';
import { definePattern } from './define-pattern.ts';
import { pigment } from './pattern-parameters.ts';

export const solid = definePattern({
  name: 'solid',
  title: 'Solid colour',
  description: 'One colour everywhere.',
  params: { color: pigment('Colour', '#808080') },
  mixing: 'working',
  colorsOf: ({ color }) => [color, color],
  draw: (canvas) => flatMaskOver(canvas, 1).value,
});
