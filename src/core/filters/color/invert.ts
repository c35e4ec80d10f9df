import { defineColorFilter } from '../define.ts';

export const invert = defineColorFilter({
  name: 'invert',
  title: 'Invert',
  category: 'color',
  description: 'The negative: light becomes dark, and each colour its opposite.',
  actsOn: 'encoded',
  channelwise: true,
  params: {},
});
