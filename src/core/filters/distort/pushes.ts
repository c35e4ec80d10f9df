import { z } from 'zod';
import { boxRound, type Edges } from '../../affine.ts';
import { TintypeError } from '../../errors.ts';
import { inPixels, longEdgeOf, type Point, type Size } from '../../geometry.ts';
import { MAX_STROKES, pointsSchema } from '../mask/strokes.ts';

/** One drag of the liquify brush. Nothing in it is in pixels, so it suits a picture of any size. */
export interface Push {
  /** Fractions of the picture. */
  readonly points: readonly Point[];
  /** The brush's diameter, as a fraction of the picture's long edge. */
  readonly size: number;
  /** At 1, what is under the middle of the brush keeps up with it. */
  readonly flow: number;
  /** Lets the pixels go back to where they were, in place of pushing them. */
  readonly erase?: boolean | undefined;
}

/** In long edges: ten cells of the field that holds the result. */
export const SMALLEST_PUSH = 0.01;

export const pushesSchema: z.ZodType<readonly Push[]> = z
  .array(
    z.strictObject({
      points: pointsSchema,
      size: z.number().min(SMALLEST_PUSH).max(2),
      flow: z.number().min(0).max(1),
      erase: z.boolean().optional(),
    }),
  )
  .max(MAX_STROKES);

/** The brush moves by dabs of at most this part of its radius. Above 2/3 the picture would fold. */
const DAB = 0.2;

/** As in `shaders/distort/liquify.metal`. */
const MAX_DABS = 16;
export const RUN_LENGTH = 8;

/** Of a batch of strokes: more than any hand draws, and few enough that a frame ends. */
export const MAX_RUNS = 50_000;

function radiusOf({ size }: Push, picture: Size): number {
  return (size * longEdgeOf(picture)) / 2;
}

/** All that a stroke touches, and `margin` more, in full-size pixels. */
export function boxOf(push: Push, picture: Size, margin: number): Edges {
  const [left, top, right, bottom] = boxRound(push.points);
  const { width, height } = picture;
  const reach = radiusOf(push, picture) + margin;
  return [
    left * width - reach,
    top * height - reach,
    right * width + reach,
    bottom * height + reach,
  ];
}

/** Straight runs of dabs in full-size pixels, the last first, as the shader reads them. */
export function packPushes(pushes: readonly Push[], picture: Size): number[] {
  const packed: number[] = [];
  for (const push of pushes.toReversed()) {
    const radius = radiusOf(push, picture);
    const [end = [0, 0], ...earlier] = push.points
      .map((point) => inPixels(point, picture))
      .reverse();
    let [x, y] = end;
    for (const from of earlier) {
      const dabs = Math.ceil(Math.hypot(x - from[0], y - from[1]) / (DAB * radius));
      const [dx, dy] = [(x - from[0]) / dabs, (y - from[1]) / dabs];
      // One pass of the eraser's middle leaves a few hundredths of what was there.
      const fading = push.erase ? (3 * push.flow * Math.hypot(dx, dy)) / radius : 0;
      for (let done = 0; done < dabs; done += MAX_DABS) {
        const count = Math.min(dabs - done, MAX_DABS);
        packed.push(
          x - done * dx,
          y - done * dy,
          dx,
          dy,
          count,
          radius,
          push.erase ? 0 : push.flow,
          fading,
        );
      }
      if (packed.length > MAX_RUNS * RUN_LENGTH) {
        throw new TintypeError('Liquify cannot follow strokes that are so long for their size.');
      }
      [x, y] = from;
    }
  }
  return packed;
}
