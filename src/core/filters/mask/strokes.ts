import { z } from 'zod';
import type { GraphNode } from '../../document/schema.ts';
import { longEdgeOf, type Point, type Size } from '../../geometry.ts';

/** One drag of the brush. Nothing in it is in pixels, so it suits a picture of any size. */
export interface Stroke {
  /** Fractions of the picture. A single point is a dab. */
  readonly points: readonly Point[];
  /** The brush's diameter, as a fraction of the picture's long edge. */
  readonly size: number;
  /** The part of the radius over which the brush fades out. */
  readonly feather: number;
  /** How much of the way to white, or to black when erasing, the stroke takes the mask. */
  readonly flow: number;
  readonly erase?: boolean | undefined;
}

export const MAX_STROKES = 10_000;
export const MAX_STROKE_POINTS = 20_000;

const isCoordinate = (value: unknown): boolean =>
  typeof value === 'number' && Math.abs(value) <= 100;

const isPoint = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 2 && isCoordinate(value[0]) && isCoordinate(value[1]);

// Every frame checks every point, and a schema would copy each one as it did so.
export const pointsSchema = z.custom<readonly Point[]>(
  (value) =>
    Array.isArray(value) &&
    value.length > 0 &&
    value.length <= MAX_STROKE_POINTS &&
    value.every(isPoint),
);

const share = z.number().min(0).max(1);

export const strokesSchema: z.ZodType<readonly Stroke[]> = z
  .array(
    z.strictObject({
      points: pointsSchema,
      size: z.number().positive().max(2),
      feather: share,
      flow: share,
      erase: z.boolean().optional(),
    }),
  )
  .max(MAX_STROKES);

/** Those of a brush mask. Any other node, or one whose strokes are no list, has none. */
export function strokesOf({ type, params }: Pick<GraphNode, 'type' | 'params'>): readonly Stroke[] {
  const strokes = type === 'brush-mask' && params?.['strokes'];
  return Array.isArray(strokes) ? strokes : [];
}

export const BATCH = 32;

/** Each batch's result is cached, so the stroke being painted, which is alone in its own, is all that a frame draws. */
export function batchesOf<Each>(strokes: readonly Each[]): Each[][] {
  const finished = strokes.slice(0, -1);
  const batches = Array.from({ length: Math.ceil(finished.length / BATCH) }, (_, index) =>
    finished.slice(index * BATCH, (index + 1) * BATCH),
  );
  return strokes.length > 0 ? [...batches, strokes.slice(-1)] : [];
}

/** A path may stray this far, in long edges: a quarter of a pixel at 24 megapixels. */
const HARD_TOLERANCE = 0.00004;

/** Or by this part of its feather, which changes the mask by less than a hundredth. */
const SOFT_TOLERANCE = 0.005;

/** Strokes as `shaders/mask/brush-mask.metal` reads them, in long edges of the picture. */
export function packStrokes(strokes: readonly Stroke[], picture: Size): number[] {
  const across = picture.width / longEdgeOf(picture);
  const down = picture.height / longEdgeOf(picture);
  const packed: number[] = [];
  for (const { points, size, feather, flow, erase } of strokes) {
    const fade = (feather * size) / 2;
    const path = simplified(points, Math.max(HARD_TOLERANCE, SOFT_TOLERANCE * fade));
    const xs = path.map(([x]) => x * across);
    const ys = path.map(([, y]) => y * down);
    packed.push(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
    packed.push(size / 2 - fade / 2, fade, flow, erase ? 0 : 1, path.length);
    for (const [x, y] of path) packed.push(x * across, y * down);
  }
  return packed;
}

/** Douglas and Peucker's method. It always keeps both ends, so a dab becomes a segment. */
function simplified(points: readonly Point[], tolerance: number): Point[] {
  const at = (index: number): Point => points[index] ?? [0, 0];
  const kept = [at(0)];
  const ends = [points.length - 1];
  let start = 0;
  for (let end = ends.at(-1); end !== undefined; end = ends.at(-1)) {
    let furthest = end;
    let largest = tolerance ** 2;
    for (let index = start + 1; index < end; index++) {
      const distance = squaredDistance(at(index), at(start), at(end));
      if (distance <= largest) continue;
      furthest = index;
      largest = distance;
    }
    if (furthest === end) {
      kept.push(at(end));
      ends.pop();
      start = end;
    } else {
      ends.push(furthest);
    }
  }
  return kept;
}

function squaredDistance(point: Point, from: Point, to: Point): number {
  const x = point[0] - from[0];
  const y = point[1] - from[1];
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const along = Math.min(Math.max((x * dx + y * dy) / (dx * dx + dy * dy || 1), 0), 1);
  return (x - along * dx) ** 2 + (y - along * dy) ** 2;
}
