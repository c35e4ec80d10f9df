import { isUnset } from '../../../../core/filters/optional.ts';
import type { Parameter } from '../../../../core/filters/parameter.ts';
import { inPixels, type Point } from '../../../../core/geometry.ts';
import { distanceBetween } from '../../../../core/perspective.ts';
import { arm, awayFrom, joined, pointHandle, ring, type Setting, type Shape } from './shape.ts';

export function isDragged(parameter: Parameter): boolean {
  return (
    parameter.type === 'point' || (parameter.type === 'number' && parameter.around !== undefined)
  );
}

/** In arms: the handle of a smaller ring stands off from it, clear of the centre's. */
const NEAREST = 0.5;

function circle(name: string, label: string, center: Point, rank: number, setting: Setting): Shape {
  const radius = Number(setting.values[name]);
  const standOff = Math.max(0, NEAREST * setting.armAt(center) - radius);
  const at = awayFrom(center, 45 + 90 * rank, radius + standOff);
  const movedTo = (point: Point): Record<string, number> => ({
    [name]: distanceBetween(center, point) - standOff,
  });
  return {
    guides: [{ points: ring(center, [radius, radius]) }],
    handles: [{ label, role: 'size', at, movedTo }],
  };
}

/** A handle for each point, and a ring or an arm for each number that is `around` one. */
export function describedShape(setting: Setting): Shape {
  const { filter, values, size, middle } = setting;
  const params = Object.entries(filter.params);
  let rings = 0;
  const numbers = params.flatMap(([name, parameter]) => {
    if (parameter.type !== 'number' || parameter.around === undefined) return [];
    const pivot = values[parameter.around] as Point | undefined;
    const center = pivot ? inPixels(pivot, size) : middle;
    return parameter.unit === 'degrees'
      ? arm(name, center, setting)
      : circle(name, parameter.label, center, rings++, setting);
  });
  const points = params.filter(
    ([name, parameter]) => parameter.type === 'point' && !isUnset(parameter, values[name]),
  );
  return joined(...numbers, { handles: points.map(([name]) => pointHandle(name, setting)) });
}
