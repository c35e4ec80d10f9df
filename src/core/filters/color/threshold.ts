import { defineColorFilter } from '../define.ts';
import { FRACTION, number } from '../parameter.ts';

export const threshold = defineColorFilter({
  name: 'threshold',
  title: 'Threshold',
  category: 'color',
  description: 'White where the picture is lighter than a level, and black elsewhere.',
  actsOn: 'encoded',
  params: {
    level: number({ ...FRACTION, label: 'Level', default: 0.5, track: ['#000000', '#ffffff'] }),
    softness: number({ ...FRACTION, label: 'Softness', default: 0 }),
  },
});
