import type { Lut } from '../../lut/lut.ts';
import { applyLut } from '../../operations/lookup.ts';
import { defineAdjustment } from '../define.ts';
import { need, type ResourceKind } from '../needs.ts';
import { file } from '../parameter.ts';

export const LUT: ResourceKind<Lut, { path: string }> = { name: 'lut' };

export const lut = defineAdjustment({
  name: 'lut',
  title: 'LUT',
  category: 'color',
  description: 'A look from a lookup table: a .cube file or a Hald picture.',
  params: { path: { ...file('File', 'lut'), neutral: '' } },
  exemptions: { 'greys-stay-grey': 'A table may give grey any colour.' },
  needs: ({ path }) => ({ table: path === '' ? undefined : need(LUT, { path }) }),
  adjust: (image, _values, { resources: { table } }) => (table ? applyLut(image, table) : image),
});
