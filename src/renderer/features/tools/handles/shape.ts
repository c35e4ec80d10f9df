// What is drawn and dragged for a node, in pixels of its input, and the parts that it is made of.

import { mapPoint, rotation } from '../../../../core/affine.ts';
import type { ParamValues } from '../../../../core/graph/edit-nodes.ts';
import type { FilterDescriptor } from '../../../../core/filters/descriptor.ts';
import { inFractions, inPixels, type Point, type Size } from '../../../../core/geometry.ts';

export interface Handle {
  readonly label: string;
  /** A `spot` is open, to show what it marks. */
  readonly role: 'move' | 'size' | 'turn' | 'spot';
  readonly at: Point;
  readonly movedTo: (point: Point) => ParamValues;
}

export interface Guide {
  /** Joined by straight lines, which stay straight in perspective. */
  readonly points: readonly Point[];
  readonly faint?: boolean;
}

export interface Shape {
  readonly guides: readonly Guide[];
  readonly handles: readonly Handle[];
}

export interface Setting {
  readonly filter: FilterDescriptor;
  readonly values: ParamValues;
  readonly size: Size;
  /** The point that is in the middle of what is shown. */
  readonly middle: Point;
  /** How far from a centre its turning handle sits, which is the same on screen at any zoom. */
  armAt(center: Point): number;
}

/** Later handles lie on top. */
export function joined(...shapes: readonly Partial<Shape>[]): Shape {
  return {
    guides: shapes.flatMap(({ guides = [] }) => guides),
    handles: shapes.flatMap(({ handles = [] }) => handles),
  };
}

const RING_SIDES = 180;

export function ring([x, y]: Point, [across, down]: Point, degrees: number = 0): Point[] {
  const turn = rotation(degrees);
  return Array.from({ length: RING_SIDES + 1 }, (_, index) => {
    const angle = (2 * Math.PI * index) / RING_SIDES;
    const [dx, dy] = mapPoint(turn, [across * Math.cos(angle), down * Math.sin(angle)]);
    return [x + dx, y + dy];
  });
}

export function awayFrom([x, y]: Point, degrees: number, distance: number): Point {
  const [dx, dy] = mapPoint(rotation(degrees), [distance, 0]);
  return [x + dx, y + dy];
}

export function pointHandle(name: string, { filter, values, size }: Setting): Handle {
  return {
    label: filter.params[name]?.label ?? name,
    role: 'move',
    at: inPixels(values[name] as Point, size),
    movedTo: (point) => ({ [name]: inFractions(point, size) }),
  };
}

/** An angle whose slider spans more than a turn winds up as its handle goes round. */
export function arm(name: string, center: Point, setting: Setting): Shape {
  const parameter = setting.filter.params[name];
  if (parameter?.type !== 'number') return joined();
  const [least, most] = parameter.slider;
  let angle = Number(setting.values[name]);
  const at = awayFrom(center, angle, setting.armAt(center));
  function movedTo([x, y]: Point): ParamValues {
    const bearing = (Math.atan2(y - center[1], x - center[0]) * 180) / Math.PI;
    const near = most - least > 360 ? angle : (least + most) / 2;
    angle = bearing + 360 * Math.round((near - bearing) / 360);
    return { [name]: angle };
  }
  return {
    guides: [{ points: [center, at], faint: true }],
    handles: [{ label: parameter.label, role: 'turn', at, movedTo }],
  };
}
