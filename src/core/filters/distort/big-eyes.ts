import { z } from 'zod';
import { inPixels, type Size } from '../../geometry.ts';
import { distort } from '../../operations/distort.ts';
import { distanceBetween } from '../../perspective.ts';
import { MAX_FACES, type Eyes } from '../../vision.ts';
import { defineAdjustment } from '../define.ts';
import { needOfInput } from '../needs.ts';
import { structure } from '../parameter.ts';
import { FACES } from '../resource-kinds.ts';
import { BUMP_SCALE, bumpAt } from './bump.ts';

const coordinate = z.number().min(-100).max(100);
const eye = z.tuple([coordinate, coordinate]);
const eyesSchema: z.ZodType<readonly Eyes[] | null> = z
  .array(z.tuple([eye, eye]))
  .max(MAX_FACES)
  .nullable();

/** Of the bump on each eye, in pixels. */
export function eyeRadiusOf([left, right]: Eyes, size: Size): number {
  return distanceBetween(inPixels(left, size), inPixels(right, size)) / 1.25;
}

export const bigEyes = defineAdjustment({
  name: 'big-eyes',
  title: 'Big eyes',
  category: 'distort',
  description: 'Finds each face and swells its eyes. With no face, nothing changes.',
  params: {
    scale: BUMP_SCALE,
    eyes: structure(eyesSchema, {
      label: 'Eyes',
      default: null,
      found: true,
      expectation: `a list of up to ${MAX_FACES} pairs of points, or null to have them found`,
    }),
  },
  needs: ({ eyes }) => ({ faces: eyes ? undefined : needOfInput('image', FACES) }),
  adjust(image, { scale, eyes }, { resources: { faces = [] } }) {
    const { size } = image;
    const bumps = (eyes ?? faces.map((face) => face.eyes)).flatMap((pair) =>
      pair.map((point) => bumpAt(inPixels(point, size), eyeRadiusOf(pair, size), scale)),
    );
    return bumps.length > 0 ? distort(image, bumps) : image;
  },
});
