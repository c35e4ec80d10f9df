import { toneWith } from '../../operations/toning.ts';
import { defineAdjustment } from '../define.ts';
import { color, FRACTION, number } from '../parameter.ts';

export const monochrome = defineAdjustment({
  name: 'monochrome',
  title: 'Monochrome',
  category: 'color',
  description: 'Shades of one colour, from black to white.',
  params: {
    color: color({ label: 'Colour', default: '#5c80a3' }),
    amount: number({ ...FRACTION, label: 'Amount', default: 1, neutral: 0 }),
  },
  exemptions: { 'greys-stay-grey': 'Tinting grey is its purpose.' },
  adjust: (image, values) => toneWith(image, values.color, values.amount),
});
