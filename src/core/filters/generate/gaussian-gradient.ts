import { CENTER, radius } from '../distort/define-distortion.ts';
import { defineField } from '../field.ts';
import { definePattern } from './define-pattern.ts';
import { pigment } from './pattern-parameters.ts';

const shape = { center: CENTER, radius: radius(500) };

export const gaussianGradient = definePattern({
  name: 'gaussian-gradient',
  title: 'Gaussian gradient',
  description: 'A glow with no edge: a bell curve whose sigma is half the radius.',
  params: {
    ...shape,
    innerColor: pigment('Inner colour', '#ffffff'),
    outerColor: pigment('Outer colour', '#000000'),
  },
  mixing: 'encoded',
  colorsOf: ({ innerColor, outerColor }) => [outerColor, innerColor],
  draw: defineField('generate/gaussian-gradient.metal', shape),
});
