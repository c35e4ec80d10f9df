import { whiteBalanceMatrix } from '../../color/white-point.ts';
import { transformColor } from '../../operations/color-matrix.ts';
import { mapPicture } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { number } from '../parameter.ts';

const shift = { neutral: 0, range: [-100, 100], step: 1 } as const;

export const whiteBalance = defineAdjustment({
  name: 'white-balance',
  title: 'White balance',
  category: 'color',
  stage: 'balance',
  description: 'Warms, cools or tints the light, by Bradford adaptation.',
  params: {
    temperature: number({
      ...shift,
      label: 'Temperature',
      unit: 'mireds',
      track: ['#4f8fe6', '#c9c9c9', '#f0b43c'],
    }),
    tint: number({ ...shift, label: 'Tint', track: ['#4cb85c', '#c9c9c9', '#d959c8'] }),
  },
  exemptions: { 'greys-stay-grey': 'Tinting grey is its purpose.' },
  adjust: (image, { temperature, tint }) =>
    mapPicture(image, 'linear', (color) =>
      transformColor(color, whiteBalanceMatrix(temperature, tint)),
    ),
});
