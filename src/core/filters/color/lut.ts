import { applyLut } from '../../operations/lookup.ts';
import { defineAdjustment } from '../define.ts';
import { file } from '../parameter.ts';

export const lut = defineAdjustment({
  name: 'lut',
  title: 'LUT',
  category: 'color',
  description: 'A look from a lookup table: a .cube file or a Hald picture.',
  params: { path: { ...file('File', 'lut'), neutral: '' } },
  exemptions: { 'greys-stay-grey': 'A table may give grey any colour.' },
  adjust(image, { path }, { luts }) {
    if (path === '') return image;
    const table = luts?.get(path);
    if (!table) throw new Error(`The LUT "${path}" has not been read.`);
    return applyLut(image, table);
  },
});
