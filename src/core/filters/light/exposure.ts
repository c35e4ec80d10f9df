import { defineColorFilter } from '../define.ts';
import { number } from '../parameter.ts';

export const exposure = defineColorFilter({
  name: 'exposure',
  title: 'Exposure',
  category: 'light',
  stage: 'light',
  description: 'Brightens or darkens by stops, as the camera would have.',
  actsOn: 'linear',
  channelwise: true,
  params: {
    ev: number({
      label: 'Exposure',
      neutral: 0,
      slider: [-4, 4],
      range: [-20, 20],
      step: 0.01,
      unit: 'ev',
      track: ['#1a1a1a', '#f2f2f2'],
    }),
  },
});
