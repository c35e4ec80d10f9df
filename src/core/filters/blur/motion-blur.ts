import { grow, type Point } from '../../geometry.ts';
import type { Value } from '../../kernels/value.ts';
import { mapPicture, scaleOf } from '../../operations/picture.ts';
import { reachOf, weightedSum, type Neighbour, type Stencil } from '../../operations/stencil.ts';
import { defineAdjustment } from '../define.ts';
import { ANGLE } from '../mask/mask-parameters.ts';
import { reach } from './blur-parameters.ts';
import { combsOver } from './combs.ts';

/** The mean of the points, each shared among the four pixels round it. */
function stencilThrough(points: readonly Point[]): Stencil {
  const byPixel = new Map<string, Neighbour>();
  for (const [x, y] of points) {
    for (const row of [Math.floor(y), Math.floor(y) + 1]) {
      for (const column of [Math.floor(x), Math.floor(x) + 1]) {
        const share = ((1 - Math.abs(x - column)) * (1 - Math.abs(y - row))) / points.length;
        const key = `${column} ${row}`;
        if (share > 1e-9) byPixel.set(key, [column, row, share + (byPixel.get(key)?.[2] ?? 0)]);
      }
    }
  }
  return [...byPixel.values()];
}

/** Each pass is computed as far beyond the picture as the later ones read, so that edges repeat. */
function inTurn(value: Value, stencils: readonly Stencil[]): Value {
  return stencils.reduce((result, stencil, index) => {
    const later = stencils.slice(index + 1).map(reachOf);
    const extent = later.reduce((rect, margin) => grow(rect, ...margin), value.extent);
    return weightedSum(result, stencil, extent);
  }, value);
}

export const motionBlur = defineAdjustment({
  name: 'motion-blur',
  title: 'Motion blur',
  category: 'blur',
  description: 'Draws every point out into a straight streak, as a moving camera does.',
  params: { length: reach('Length', { usual: 60, slider: 500, most: 2000 }), angle: ANGLE },
  adjust(image, { length, angle }) {
    const pixels = length * scaleOf(image);
    const radians = (angle * Math.PI) / 180;
    const [across, down] = [pixels * Math.cos(radians), pixels * Math.sin(radians)];
    // Two samples a pixel keep the streak even, and those of the last comb share their pixels.
    const stencils = combsOver(2 * pixels, 12).map(({ teeth, spacing }) => {
      const places = Array.from({ length: teeth }, (_, at) => (at - (teeth - 1) / 2) * spacing);
      return stencilThrough(places.map((place) => [place * across, place * down]));
    });
    return mapPicture(image, 'working', (value) => inTurn(value, stencils));
  },
});
