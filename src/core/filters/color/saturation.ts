import { defineColorFilter } from '../define.ts';
import { number } from '../parameter.ts';

export const saturation = defineColorFilter({
  name: 'saturation',
  title: 'Saturation',
  category: 'color',
  description: 'Moves every colour towards or away from its grey.',
  actsOn: 'linear',
  params: {
    amount: number({
      label: 'Saturation',
      neutral: 1,
      slider: [0, 2],
      range: [0, 10],
      step: 0.01,
      unit: 'factor',
      track: ['#808080', '#b0716a', '#f0463c'],
    }),
  },
});
