import { z } from 'zod';
import { gradientOf, type GradientStop } from '../../color/gradient.ts';
import { colorByLuma } from '../../operations/lookup.ts';
import { defineAdjustment } from '../define.ts';
import { structure } from '../parameter.ts';

export const MAX_GRADIENT_STOPS = 32;

const STOP = z.strictObject({
  position: z.number().min(0).max(1),
  color: z.string().regex(/^#[\da-f]{6}$/i),
});

export const gradientMap = defineAdjustment({
  name: 'gradient-map',
  title: 'Gradient map',
  category: 'color',
  description: 'Gives each tone, from black to white, its colour along a gradient.',
  params: {
    stops: structure<readonly GradientStop[]>(z.array(STOP).min(2).max(MAX_GRADIENT_STOPS), {
      label: 'Gradient',
      default: [
        { position: 0, color: '#08041c' },
        { position: 0.5, color: '#c8506a' },
        { position: 1, color: '#fff1c9' },
      ],
      expectation: `2 to ${MAX_GRADIENT_STOPS} stops, each a position from 0 to 1 and a color as #rrggbb`,
    }),
  },
  exemptions: { 'greys-stay-grey': 'Colouring grey is its purpose.' },
  adjust: (image, { stops }) => colorByLuma(image, gradientOf(stops)),
});
