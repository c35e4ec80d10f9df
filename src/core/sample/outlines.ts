// The sample picture's shapes, as strokes for the brush mask.
import type { Stroke } from '../filters/mask/strokes.ts';
import type { Point } from '../geometry.ts';

/** The height of a skyline at each place across the picture, both as fractions of it. */
export type Skyline = (x: number) => number;

/** From 0 to 1, and always the same for the same numbers. */
export function chance(seed: number, index: number): number {
  let bits = Math.imul(seed * 7919 + index, 0x9e3779b1);
  for (const factor of [0x85ebca6b, 0xc2b2ae35]) bits = Math.imul(bits ^ (bits >>> 15), factor);
  return (bits >>> 0) / 2 ** 32;
}

export function times<Item>(length: number, make: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => make(index));
}

/** Straight lines between the points, roughened by four octaves of noise. */
export function skyline(points: readonly Point[], roughness: number, seed: number): Skyline {
  return (x) => {
    const next = Math.max(
      1,
      points.findIndex(([at]) => at >= x),
    );
    const [[x0, y0] = [0, 0], [x1, y1] = [1, 0]] = points.slice(next - 1);
    const octaves = [18, 40, 90, 180].map((frequency) => {
      const cell = Math.floor(x * frequency);
      const [from, to] = [chance(seed + frequency, cell), chance(seed + frequency, cell + 1)];
      return (from + (to - from) * (x * frequency - cell) - 0.5) / frequency;
    });
    return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0) + roughness * octaves.reduce((a, b) => a + b);
  };
}

/**
 * Paints all that is above a skyline on a square canvas: a fine brush along it, then ever broader
 * ones further up. Painting the sky rather than the land is what leaves the peaks sharp.
 */
export function skyAbove(line: Skyline): Stroke[] {
  // prettier-ignore
  const brushes = [[0.002, 1, 180], [0.009, 1.2, 90], [0.035, 1.3, 36], [0.36, 1.15, 6]] as const;
  return brushes.map(([radius, lift, steps]) => ({
    points: times(steps + 1, (step): Point => [step / steps, line(step / steps) - lift * radius]),
    size: 2 * radius,
    feather: 0,
    flow: 1,
  }));
}

/** One zigzag from the tip down, with branches that droop and widen. */
export function pine([x, y]: Point, height: number, seed: number): Stroke {
  const tiers = Math.round(9 + 190 * height);
  const branches = times(tiers, (tier): Point[] => {
    const down = (tier + 1) / tiers;
    const level = y - height * (1 - 0.88 * down);
    return [-1, 1].flatMap((side): Point[] => {
      const reach = height * 0.2 * down * (0.55 + 0.6 * chance(seed + side, tier));
      return [
        [x, level - 0.3 * reach],
        [x + side * reach, level + 0.35 * reach],
        [x, level + 0.12 * reach],
      ];
    });
  });
  const points: Point[] = [[x, y - height], ...branches.flat(), [x, y]];
  return { points, size: 0.001 + height / 130, feather: 0, flow: 1 };
}

/** A soft, level line, such as a wisp of cloud or a ripple. */
export function streak([x, y]: Point, length: number, size: number, flow: number): Stroke {
  return {
    points: [
      [x - length / 2, y],
      [x + length / 2, y],
    ],
    size,
    feather: 1,
    flow,
  };
}
