import { defineColorFilter } from '../define.ts';
import { number } from '../parameter.ts';

export const posterize = defineColorFilter({
  name: 'posterize',
  title: 'Posterise',
  category: 'color',
  description: 'Rounds each channel to a few evenly spaced levels.',
  actsOn: 'encoded',
  channelwise: true,
  params: {
    levels: number({ label: 'Levels', default: 6, slider: [2, 32], range: [2, 256], step: 1 }),
  },
});
