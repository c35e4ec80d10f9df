import { inTurn, inverseOf, mapPoint, rotation, translation } from '../../../../core/affine.ts';
import type { ParamValues } from '../../../../core/graph/edit-nodes.ts';
import { inFractions, type Point, type Size } from '../../../../core/geometry.ts';
import { nameWithRole } from '../../../../core/filters/parameter.ts';
import {
  arm,
  joined,
  pointHandle,
  ring,
  type Guide,
  type Handle,
  type Setting,
  type Shape,
} from './shape.ts';

/** The line through a point, square to `normal`, long enough to cross the picture from far off. */
function lineAcross([x, y]: Point, normal: Point, { width, height }: Size): Point[] {
  const stretch = (Math.hypot(x, y) + Math.hypot(width, height)) / (Math.hypot(...normal) || 1);
  const [dx, dy] = [-normal[1] * stretch, normal[0] * stretch];
  return [
    [x - dx, y - dy],
    [x + dx, y + dy],
  ];
}

interface Axes {
  readonly shape: Shape;
  /** From coordinates along the shape's own axes, and back. */
  place(x: number, y: number): Point;
  own(point: Point): Point;
}

/** The centre and the angle of a shape that has both. */
function axesOf(setting: Setting): Axes {
  const center = pointHandle('center', setting);
  const map = inTurn(rotation(Number(setting.values['angle'])), translation(...center.at));
  return {
    shape: joined(arm('angle', center.at, setting), { handles: [center] }),
    place: (x, y) => mapPoint(map, [x, y]),
    own: (point) => mapPoint(inverseOf(map), point),
  };
}

export function radial(setting: Setting): Shape {
  const { inner = 0, outer = 0, aspect = 1, angle } = setting.values as Record<string, number>;
  const { place, own, shape } = axesOf(setting);
  const ellipse = (radius: number): Point[] => ring(place(0, 0), [radius * aspect, radius], angle);
  const onRing = (radius: number, x: number, y: number): Point =>
    place((radius * aspect * x) / Math.hypot(x, y), (radius * y) / Math.hypot(x, y));
  const radiusAt = (point: Point): number => Math.hypot(own(point)[0] / aspect, own(point)[1]);
  const scaledTo = (radius: number): ParamValues => ({
    outer: Math.max(radius, 1),
    inner: (inner * radius) / Math.max(outer, 1),
  });
  const heightTo = (point: Point): ParamValues => {
    const height = Math.max(Math.abs(own(point)[1]), 1);
    return { ...scaledTo(height), aspect: (aspect * outer) / height };
  };
  const sizing: [string, Point, Handle['movedTo']][] = [
    ['Outer', onRing(outer, 1, 1), (point) => scaledTo(radiusAt(point))],
    [
      'Width',
      onRing(outer, -1, 0),
      (point) => ({ aspect: Math.abs(own(point)[0]) / (outer || 1) }),
    ],
    ['Height', onRing(outer, 0, -1), heightTo],
    ['Inner', onRing(inner, -1, 1), (point) => ({ inner: Math.min(radiusAt(point), outer) })],
  ];
  const guides = [{ points: ellipse(outer) }, { points: ellipse(inner), faint: true }];
  const handles = sizing.map(([label, at, movedTo]): Handle => ({
    label,
    role: 'size',
    at,
    movedTo,
  }));
  return joined({ guides, handles }, shape);
}

export function band(setting: Setting): Shape {
  const { inner = 0, outer = 0, angle = 0 } = setting.values as Record<string, number>;
  const { place, own, shape } = axesOf(setting);
  const normal = mapPoint(rotation(angle), [0, 1]);
  const lines = (distance: number, faint: boolean): Guide[] =>
    [-distance, distance].map((y) => ({
      points: lineAcross(place(0, y), normal, setting.size),
      faint,
    }));
  const edge = (name: string, label: string, y: number, limit: (to: number) => number): Handle => ({
    label,
    role: 'size',
    at: place(0, y),
    movedTo: (point) => ({ [name]: limit(Math.abs(own(point)[1])) }),
  });
  const handles = [
    edge('outer', 'Outer', -outer, (to) => Math.max(to, inner)),
    edge('inner', 'Inner', inner, (to) => Math.min(to, outer)),
  ];
  return joined({ guides: [...lines(inner, false), ...lines(outer, true)], handles }, shape);
}

export function linear(setting: Setting): Shape {
  const { size } = setting;
  const from = nameWithRole(setting.filter, 'gradient-start')!;
  const to = nameWithRole(setting.filter, 'gradient-end')!;
  const [start, end] = [pointHandle(from, setting), pointHandle(to, setting)];
  const half: Point = [(end.at[0] - start.at[0]) / 2, (end.at[1] - start.at[1]) / 2];
  const middle: Handle = {
    label: 'Centre',
    role: 'move',
    at: [start.at[0] + half[0], start.at[1] + half[1]],
    movedTo: ([x, y]) => ({
      [from]: inFractions([x - half[0], y - half[1]], size),
      [to]: inFractions([x + half[0], y + half[1]], size),
    }),
  };
  return {
    guides: [
      { points: lineAcross(end.at, half, size) },
      { points: lineAcross(start.at, half, size), faint: true },
      { points: [start.at, end.at], faint: true },
    ],
    handles: [middle, { ...start, role: 'size' }, { ...end, role: 'size' }],
  };
}
