import { defineColorFilter } from '../define.ts';
import { signedAmount } from '../parameter.ts';

export const vibrance = defineColorFilter({
  name: 'vibrance',
  title: 'Vibrance',
  category: 'color',
  description: 'Lifts the duller colours most, and spares skin.',
  actsOn: 'encoded',
  params: { amount: signedAmount('Vibrance', { track: ['#808080', '#6f93ad', '#2fa3f5'] }) },
});
