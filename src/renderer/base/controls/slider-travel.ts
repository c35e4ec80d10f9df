import type { Range } from '../../../core/filters/parameter.ts';
import { clamp } from '../../../core/geometry.ts';

/** How values lie along a track, whose positions run from 0 to 1. */
export interface Travel {
  readonly range: Range;
  /** 1 is even; above 1 gives more of the track to small values. */
  readonly exponent: number;
}

export function valueAt({ range: [min, max], exponent }: Travel, position: number): number {
  return min + (max - min) * clamp(position, 0, 1) ** exponent;
}

export function positionOf({ range: [min, max], exponent }: Travel, value: number): number {
  return clamp((value - min) / (max - min), 0, 1) ** (1 / exponent);
}
