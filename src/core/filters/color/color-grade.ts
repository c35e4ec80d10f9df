import { hexOfHsv } from '../../color/hsv.ts';
import { defineColorFilter } from '../define.ts';
import { FRACTION, number, signedAmount, type NumberParameter } from '../parameter.ts';

export const GRADE_RANGES = ['shadows', 'midtones', 'highlights'] as const;
export type GradeRange = (typeof GRADE_RANGES)[number];

const RAINBOW = [0, 60, 120, 180, 240, 300, 360].map((hue) => hexOfHsv(hue, 0.7, 0.88));

function wheelOf(group: GradeRange): [string, NumberParameter][] {
  const hue = { default: 0, range: [0, 360], step: 1, unit: 'degrees', track: RAINBOW } as const;
  return [
    [`${group}Hue`, number({ ...hue, label: 'Hue', group })],
    [`${group}Saturation`, number({ ...FRACTION, label: 'Saturation', neutral: 0, group })],
    [`${group}Luminance`, signedAmount('Luminance', { group, track: ['#262626', '#e0e0e0'] })],
  ];
}

export const colorGrade = defineColorFilter({
  name: 'color-grade',
  title: 'Colour grade',
  category: 'color',
  description: 'Tints the shadows, midtones and highlights, each with its own wheel.',
  actsOn: 'encoded',
  params: {
    ...Object.fromEntries(GRADE_RANGES.flatMap(wheelOf)),
    /** Above 0, more of the picture takes the highlights' tint. Alone it changes nothing. */
    balance: number({ label: 'Balance', default: 0, range: [-100, 100], step: 1 }),
  },
  exemptions: { 'greys-stay-grey': 'Tinting grey is its purpose.' },
});
