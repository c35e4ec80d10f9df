import { toneWith } from '../../operations/toning.ts';
import { defineAdjustment } from '../define.ts';
import { FRACTION, number } from '../parameter.ts';

const SEPIA = '#9c7c5a';

export const sepia = defineAdjustment({
  name: 'sepia',
  title: 'Sepia',
  category: 'color',
  description: 'The warm browns of an old print.',
  params: {
    amount: number({
      ...FRACTION,
      label: 'Amount',
      default: 1,
      neutral: 0,
      track: ['#808080', SEPIA],
    }),
  },
  exemptions: { 'greys-stay-grey': 'Tinting grey is its purpose.' },
  adjust: (image, { amount }) => toneWith(image, SEPIA, amount),
});
