import fc from 'fast-check';
import { expect, it } from 'vitest';
import { apply, IDENTITY, invert } from '../homography.ts';
import { overlapOf, type PlacedFrame } from './overlap.ts';

const SIZE = { width: 400, height: 300 };

const slid = (x: number, y: number): PlacedFrame => ({
  ...SIZE,
  homography: [1, 0, x, 0, 1, y, 0, 0, 1],
});

it('is what slid frames share, even if they were placed a little off', () => {
  const frames = [slid(0, 0), slid(5.04, -0.03), slid(-0.1, -6.95)];
  expect(overlapOf(SIZE, frames)).toEqual({ x: 5, y: 0, width: 395, height: 293 });
});

it('is the middle square of a frame and that frame on its side', () => {
  const turned: PlacedFrame = { ...SIZE, homography: [0, 1, 50, -1, 0, 349, 0, 0, 1] };
  expect(overlapOf(SIZE, [turned])).toEqual({ x: 50, y: 0, width: 300, height: 300 });
});

it('is nothing for frames that share nothing', () => {
  expect(overlapOf(SIZE, [slid(250, 0), slid(-250, 0)])).toBeUndefined();
});

it('lies within every frame, and cannot grow on any side', () => {
  const wobble = (most: number) => fc.integer({ min: -100, max: 100 }).map((n) => (n * most) / 100);
  const frame = fc
    .tuple(wobble(0.1), wobble(50), wobble(50), wobble(1e-4))
    .map(([turn, x, y, tilt]): PlacedFrame => ({
      ...SIZE,
      homography: [1, turn, x, -turn, 1, y, tilt, 0, 1],
    }));
  fc.assert(
    fc.property(fc.array(frame, { minLength: 1, maxLength: 4 }), (others) => {
      const frames = [{ ...SIZE, homography: IDENTITY }, ...others];
      const isCovered = ([left, top, right, bottom]: readonly number[], slack: number): boolean =>
        frames.every(({ homography }) =>
          [left!, right!]
            .flatMap((u) => [top!, bottom!].map((v) => apply(invert(homography), [u, v])))
            .every(([u, v]) => Math.min(u, v, SIZE.width - 1 - u, SIZE.height - 1 - v) >= -slack),
        );
      const { x, y, width, height } = overlapOf(SIZE, frames)!;
      const edges = [x, y, x + width - 1, y + height - 1];
      expect(isCovered(edges, 0.5)).toBe(true);
      for (const [side, edge] of edges.entries()) {
        expect(isCovered(edges.with(side, edge + (side < 2 ? -1 : 1)), 0)).toBe(false);
      }
    }),
    { seed: 5, numRuns: 40 },
  );
});
