import { CENTER } from '../distort/define-distortion.ts';
import { defineField } from '../field.ts';
import { DISTANCE } from '../mask/mask-parameters.ts';
import { number } from '../parameter.ts';
import { definePattern } from './define-pattern.ts';
import { pigment } from './pattern-parameters.ts';

const shape = {
  center: CENTER,
  inner: number({ ...DISTANCE, label: 'Inner', default: 100, around: 'center' }),
  outer: number({ ...DISTANCE, label: 'Outer', default: 600, around: 'center' }),
};

export const radialGradient = definePattern({
  name: 'radial-gradient',
  title: 'Radial gradient',
  description: 'An even fade from one colour to another, between two circles.',
  params: {
    ...shape,
    innerColor: pigment('Inner colour', '#ffffff'),
    outerColor: pigment('Outer colour', '#000000'),
  },
  mixing: 'encoded',
  colorsOf: ({ innerColor, outerColor }) => [innerColor, outerColor],
  draw: defineField('generate/radial-gradient.metal', shape),
});
