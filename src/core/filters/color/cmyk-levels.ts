import { defineColorFilter } from '../define.ts';
import { number, type NumberParameter } from '../parameter.ts';

function ink(label: string, color: string): NumberParameter {
  const factor = { neutral: 1, slider: [0, 2], range: [0, 10], step: 0.01 } as const;
  return number({ ...factor, label, unit: 'factor', track: ['#d9d9d9', color] });
}

export const cmykLevels = defineColorFilter({
  name: 'cmyk-levels',
  title: 'CMYK levels',
  category: 'color',
  description: 'More or less of each of the four printing inks.',
  actsOn: 'encoded',
  params: {
    cyan: ink('Cyan', '#00aeef'),
    magenta: ink('Magenta', '#ec008c'),
    yellow: ink('Yellow', '#ffe600'),
    black: ink('Black', '#000000'),
  },
});
