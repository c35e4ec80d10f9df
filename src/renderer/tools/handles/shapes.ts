// What is drawn and dragged for a node, in pixels of its input.

import { inTurn, inverseOf, mapPoint, rotation, translation } from '../../../core/affine.ts';
import type { ParamValues } from '../../../core/document/edit-nodes.ts';
import type { FilterDescriptor } from '../../../core/filters/descriptor.ts';
import type { Point, Size } from '../../../core/geometry.ts';

export interface Handle {
  readonly label: string;
  readonly role: 'move' | 'size' | 'turn';
  readonly at: Point;
  readonly movedTo: (point: Point) => ParamValues;
}

export interface Guide {
  /** SVG path data. */
  readonly path: string;
  readonly faint?: boolean;
}

export interface Shape {
  readonly guides: readonly Guide[];
  readonly handles: readonly Handle[];
}

export interface Setting {
  readonly values: ParamValues;
  readonly size: Size;
  /** How far from a centre its turning handle sits, which is the same on screen at any zoom. */
  readonly arm: number;
}

const inPixels = (point: unknown, { width, height }: Size): Point => {
  const [x, y] = point as Point;
  return [x * width, y * height];
};
const inFractions = ([x, y]: Point, { width, height }: Size): Point => [x / width, y / height];
const segment = (from: Point, to: Point): string => `M${from.join()}L${to.join()}`;

/** The line through a point, square to `normal`, long enough to cross the picture from far off. */
function lineAcross([x, y]: Point, normal: Point, { width, height }: Size): string {
  const stretch = (Math.hypot(x, y) + Math.hypot(width, height)) / (Math.hypot(...normal) || 1);
  const [dx, dy] = [-normal[1] * stretch, normal[0] * stretch];
  return segment([x - dx, y - dy], [x + dx, y + dy]);
}

function pointHandle(name: string, label: string, { values, size }: Setting): Handle {
  const movedTo = (point: Point): ParamValues => ({ [name]: inFractions(point, size) });
  return { label, role: 'move', at: inPixels(values[name], size), movedTo };
}

interface Axes extends Shape {
  /** From coordinates along the shape's own axes, and back. */
  place(x: number, y: number): Point;
  own(point: Point): Point;
}

/** The centre and the angle of a shape that has both. */
function axesOf(setting: Setting): Axes {
  const center = pointHandle('center', 'Centre', setting);
  const map = inTurn(rotation(Number(setting.values['angle'])), translation(...center.at));
  const angle: Handle = {
    label: 'Angle',
    role: 'turn',
    at: mapPoint(map, [setting.arm, 0]),
    movedTo: ([x, y]) => ({
      angle: (Math.atan2(y - center.at[1], x - center.at[0]) * 180) / Math.PI,
    }),
  };
  return {
    guides: [{ path: segment(center.at, angle.at), faint: true }],
    handles: [angle, center],
    place: (x, y) => mapPoint(map, [x, y]),
    own: (point) => mapPoint(inverseOf(map), point),
  };
}

function radial(setting: Setting): Shape {
  const { inner = 0, outer = 0, aspect = 1, angle } = setting.values as Record<string, number>;
  const { place, own, guides, handles } = axesOf(setting);
  const ellipse = (radius: number): string => {
    const [left, right] = [place(-radius * aspect, 0).join(), place(radius * aspect, 0).join()];
    const arc = `A${radius * aspect},${radius} ${angle} 0 0`;
    return `M${left}${arc} ${right}${arc} ${left}`;
  };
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
  return {
    guides: [{ path: ellipse(outer) }, { path: ellipse(inner), faint: true }, ...guides],
    handles: [
      ...sizing.map(([label, at, movedTo]): Handle => ({ label, role: 'size', at, movedTo })),
      ...handles,
    ],
  };
}

function band(setting: Setting): Shape {
  const { inner = 0, outer = 0, angle = 0 } = setting.values as Record<string, number>;
  const { place, own, guides, handles } = axesOf(setting);
  const normal = mapPoint(rotation(angle), [0, 1]);
  const lines = (distance: number): string =>
    [-distance, distance].map((y) => lineAcross(place(0, y), normal, setting.size)).join('');
  const edge = (name: string, label: string, y: number, limit: (to: number) => number): Handle => ({
    label,
    role: 'size',
    at: place(0, y),
    movedTo: (point) => ({ [name]: limit(Math.abs(own(point)[1])) }),
  });
  return {
    guides: [{ path: lines(inner) }, { path: lines(outer), faint: true }, ...guides],
    handles: [
      edge('outer', 'Outer', -outer, (to) => Math.max(to, inner)),
      edge('inner', 'Inner', inner, (to) => Math.min(to, outer)),
      ...handles,
    ],
  };
}

function linear(setting: Setting): Shape {
  const { size } = setting;
  const start = pointHandle('start', 'Start', setting);
  const end = pointHandle('end', 'End', setting);
  const half: Point = [(end.at[0] - start.at[0]) / 2, (end.at[1] - start.at[1]) / 2];
  const middle: Handle = {
    label: 'Centre',
    role: 'move',
    at: [start.at[0] + half[0], start.at[1] + half[1]],
    movedTo: ([x, y]) => ({
      start: inFractions([x - half[0], y - half[1]], size),
      end: inFractions([x + half[0], y + half[1]], size),
    }),
  };
  return {
    guides: [
      { path: lineAcross(end.at, half, size) },
      { path: lineAcross(start.at, half, size) + segment(start.at, end.at), faint: true },
    ],
    handles: [middle, { ...start, role: 'size' }, { ...end, role: 'size' }],
  };
}

const SHAPES: Readonly<Record<string, (setting: Setting) => Shape>> = {
  'radial-mask': radial,
  'band-mask': band,
  'linear-mask': linear,
};

/** A filter with no shape of its own gets a handle for each of its points. */
export function shapeOf({ name, params }: FilterDescriptor, setting: Setting): Shape {
  const handles = Object.entries(params)
    .filter(([, { type }]) => type === 'point')
    .map(([key, { label }]) => pointHandle(key, label, setting));
  return SHAPES[name]?.(setting) ?? { guides: [], handles };
}
