import type { Point } from '../../../../core/geometry.ts';
import { apply, weightOf } from '../../../../core/homography.ts';
import type { NodeTransform } from '../overlay/node-transform.ts';

/** Lines are cut where they are this many times further off than the middle of the view. */
const FURTHEST = 50;

/** SVG path data for a line through these points, less what lies past the horizon. */
export function pathThrough(points: readonly Point[], { toScreen, middle }: NodeTransform): string {
  const clearanceOf = (point: Point): number =>
    weightOf(toScreen, point) / weightOf(toScreen, middle) - 1 / FURTHEST;
  const shown = (point: Point): string =>
    apply(toScreen, point)
      .map((each) => each.toFixed(2))
      .join();
  const steps = points.map((to, index) => {
    const from = points[index - 1];
    const [before, after] = [clearanceOf(from ?? to), clearanceOf(to)];
    if (before < 0 && after < 0) return '';
    if (!from) return `M${shown(to)}`;
    if (before >= 0 && after >= 0) return `L${shown(to)}`;
    const share = before / (before - after);
    const cut = shown([from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]);
    return after < 0 ? `L${cut}` : `M${cut}L${shown(to)}`;
  });
  return steps.join('');
}
