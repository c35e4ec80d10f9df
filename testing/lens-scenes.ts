// Scenes as faulty lenses would draw them, worked out point by point.

import type { Point, Size } from '../src/core/geometry.ts';
import { raster, seededRandom, type Raster } from './raster.ts';

/** Linear red, green and blue at any point. */
export type ColorScene = (x: number, y: number) => readonly number[];

/** From 0 to 1 across an edge that is about two pixels wide. */
export const softStep = (distance: number): number => 1 / (1 + Math.exp(-distance / 0.5));

const CELL = 24;

/** One disc of some colour in each cell of a light ground, which gives edges that face every way. */
export function discs(seed: number): ColorScene {
  const known = new Map<number, number[]>();
  return (x, y) => {
    const [column, row] = [Math.floor(x / CELL), Math.floor(y / CELL)];
    const cell = 1000 * row + column;
    const random = seededRandom(seed + 7919 * cell);
    const [size = 0, ...color] =
      known.get(cell) ?? known.set(cell, [0, 1, 2, 3].map(random)).get(cell)!;
    const inside = softStep(
      5 + 3 * size - Math.hypot(x - (column + 0.5) * CELL, y - (row + 0.5) * CELL),
    );
    return color.map((light) => 0.7 + inside * (0.02 + 0.3 * light - 0.7));
  };
}

export interface Fringing extends Size {
  /** How many pixels further from the axis than green each is drawn, at a radius that is 1 in the corner. */
  readonly red?: (radius: number) => number;
  readonly blue?: (radius: number) => number;
  readonly axis?: Point;
}

export function withFringes(scene: ColorScene, fringing: Fringing): Raster {
  const { width, height, red, blue, axis: [axisX, axisY] = [width / 2, height / 2] } = fringing;
  const corner = Math.hypot(width, height) / 2;
  return raster(width, height, (column, row) => {
    const [dx, dy] = [column + 0.5 - axisX, row + 0.5 - axisY];
    const distance = Math.hypot(dx, dy) || 1;
    return [red, undefined, blue].map((shift, channel) => {
      const factor = 1 - (shift?.(distance / corner) ?? 0) / distance;
      return scene(axisX + dx * factor, axisY + dy * factor)[channel]!;
    });
  });
}
