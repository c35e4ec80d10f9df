import { CENTER, radius } from '../distort/define-distortion.ts';
import { defineField } from '../field.ts';
import { DISTANCE } from '../mask/mask-parameters.ts';
import { FRACTION, number } from '../parameter.ts';
import { definePattern } from './define-pattern.ts';
import { pigment, SEED } from './pattern-parameters.ts';

const shape = {
  center: CENTER,
  radius: number({ ...DISTANCE, label: 'Sun', default: 40, around: 'center' }),
  /** How far past the sun the rays fade to a seventh. */
  length: { ...radius(900), label: 'Length' },
  rays: number({ label: 'Rays', default: 24, slider: [3, 100], range: [3, 500], step: 1 }),
  contrast: number({ ...FRACTION, label: 'Contrast', default: 0.8 }),
  seed: SEED,
};

export const sunbeams = definePattern({
  name: 'sunbeams',
  title: 'Sunbeams',
  description: 'A sun, and uneven rays that fade with distance.',
  params: {
    ...shape,
    color: pigment('Colour', '#fff1d6'),
    background: pigment('Background', '#00000000'),
  },
  exemptions: {
    'greys-stay-grey': 'Its light is warm.',
    'preview-matches-export':
      'Near the sun, rays that crowd closer than a preview’s pixels fade, so as not to alias.',
  },
  mixing: 'encoded',
  colorsOf: ({ background, color }) => [background, color],
  draw: defineField('generate/sunbeams.metal', shape),
});
