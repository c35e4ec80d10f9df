import { z } from 'zod';
import { monotoneSpline } from '../../color/tone-curve.ts';
import type { Point } from '../../geometry.ts';
import { applyCurves } from '../../operations/lookup.ts';
import { defineAdjustment } from '../define.ts';
import { structure, type StructureParameter } from '../parameter.ts';

export const MAX_CURVE_POINTS = 32;

/** Closer than this, the slope between two points would overflow. */
const LEAST_GAP = 1e-6;

const unit = z.number().min(0).max(1);

const POINTS = z
  .array(z.tuple([unit, unit]))
  .min(2)
  .max(MAX_CURVE_POINTS)
  .refine((points) =>
    points.every(([x], index) => x >= (points[index - 1]?.[0] ?? -1) + LEAST_GAP),
  );

const DIAGONAL: readonly Point[] = [
  [0, 0],
  [1, 1],
];

function curve(label: string): StructureParameter<readonly Point[]> {
  return structure<readonly Point[]>(POINTS, {
    label,
    default: DIAGONAL,
    neutral: DIAGONAL,
    expectation: `2 to ${MAX_CURVE_POINTS} points [input, output] from 0 to 1, with rising inputs`,
  });
}

export const curves = defineAdjustment({
  name: 'curves',
  title: 'Curves',
  category: 'light',
  description: 'Reshapes the tones along smooth curves, for each channel and then for all three.',
  params: { master: curve('RGB'), red: curve('Red'), green: curve('Green'), blue: curve('Blue') },
  exemptions: { 'greys-stay-grey': 'The curve of one channel tints grey.' },
  adjust(image, values) {
    const master = monotoneSpline(values.master);
    const red = monotoneSpline(values.red);
    const green = monotoneSpline(values.green);
    const blue = monotoneSpline(values.blue);
    return applyCurves(image, (x) => [master(red(x)), master(green(x)), master(blue(x))]);
  },
});
