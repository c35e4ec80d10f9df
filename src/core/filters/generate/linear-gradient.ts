import { defineField } from '../field.ts';
import { point } from '../parameter.ts';
import { definePattern } from './define-pattern.ts';
import { pigment } from './pattern-parameters.ts';

const shape = {
  start: point({ label: 'Start', default: [0.5, 0], role: 'gradient-start' }),
  end: point({ label: 'End', default: [0.5, 1], role: 'gradient-end' }),
};

export const linearGradient = definePattern({
  name: 'linear-gradient',
  title: 'Linear gradient',
  description: 'An even fade from one colour to another, along a line.',
  params: {
    ...shape,
    startColor: pigment('Start colour', '#000000'),
    endColor: pigment('End colour', '#ffffff'),
  },
  mixing: 'encoded',
  colorsOf: ({ startColor, endColor }) => [startColor, endColor],
  draw: defineField('generate/linear-gradient.metal', shape),
});
