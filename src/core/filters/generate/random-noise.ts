import { defineField } from '../field.ts';
import { defineGenerator } from '../generator.ts';
import { boolean } from '../parameter.ts';
import { cellSize, SEED } from './pattern-parameters.ts';

const params = {
  size: cellSize(1, 100),
  monochrome: boolean({ label: 'Monochrome', default: false }),
  seed: SEED,
};

const field = defineField('generate/random-noise.metal', params, 'float3');

export const randomNoise = defineGenerator({
  name: 'random-noise',
  title: 'Random noise',
  category: 'generate',
  description: 'Specks of every brightness in equal numbers, in colour or in grey.',
  output: 'image',
  params,
  exemptions: {
    'greys-stay-grey': 'Each channel has noise of its own.',
    'preview-matches-export': 'A preview has the strength of the reduced noise, but other specks.',
  },
  generate: (canvas, values) => ({
    size: canvas.size,
    form: 'encoded',
    value: field(canvas, values),
  }),
});
