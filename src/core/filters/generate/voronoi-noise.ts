import { uniform } from '../../kernels/uniforms.ts';
import { defineField } from '../field.ts';
import { definePattern, SMALL_CELLS } from './define-pattern.ts';
import { cellSize, phaseOf, pigment, SEED, TIME } from './pattern-parameters.ts';

const shape = { size: cellSize(120), seed: SEED };

const field = defineField('generate/voronoi-noise.metal', { ...shape, phase: uniform.float });

export const voronoiNoise = definePattern({
  name: 'voronoi-noise',
  title: 'Voronoi noise',
  description: 'Cells, lighter with distance from the nearest of some points that drift with time.',
  params: {
    ...shape,
    time: TIME,
    color: pigment('Colour', '#ffffff'),
    background: pigment('Background', '#000000'),
  },
  exemptions: { 'preview-matches-export': SMALL_CELLS },
  mixing: 'encoded',
  colorsOf: ({ background, color }) => [background, color],
  detailOf: ({ size }) => size / 10,
  draw: (canvas, values) => field(canvas, { ...values, phase: phaseOf(values.time) }),
});
