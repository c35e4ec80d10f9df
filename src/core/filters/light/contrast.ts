import { defineColorFilter } from '../define.ts';
import { number } from '../parameter.ts';

export const contrast = defineColorFilter({
  name: 'contrast',
  title: 'Contrast',
  category: 'light',
  stage: 'light',
  description: 'An S-curve that holds black, white and middle grey.',
  actsOn: 'encoded',
  channelwise: true,
  params: {
    amount: number({
      label: 'Contrast',
      neutral: 1,
      slider: [0.25, 1.75],
      range: [0, 10],
      step: 0.01,
      unit: 'factor',
    }),
  },
});
