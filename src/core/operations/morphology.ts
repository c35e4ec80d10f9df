// A large shape is a small one stamped at a few points, so the passes grow with the logarithm of
// the radius.

import { clamp } from '../geometry.ts';
import type { Value } from '../kernels/value.ts';
import { extremeOf, gridStencil, offsetsWithin, type Neighbour, type Stencil } from './stencil.ts';

export type Footprint = 'disc' | 'square';

/** Up to this radius a disc is listed pixel by pixel. */
const LARGEST_LISTED = 3;

/** With a ring of this many stamps, a disc's rim sags by under 1% between two of them. */
const RING_STAMPS = 20;

/** A ring further out than this many radii of its stamp would leave gaps round the centre. */
const RING_SPREAD = 1.6;

/** The rim fades over one pixel, so that a radius need not be whole. */
const shareAt = (radius: number, distance: number): number => clamp(radius + 1 - distance, 0, 1);

function discStencils(radius: number): Stencil[] {
  if (radius <= LARGEST_LISTED) {
    const offsets = offsetsWithin(Math.ceil(radius));
    return [gridStencil(offsets, (x, y) => shareAt(radius, Math.hypot(x, y)))];
  }
  const ring = Math.max(Math.floor((radius * RING_SPREAD) / (1 + RING_SPREAD)), 1);
  const stamps = Array.from({ length: RING_STAMPS }, (_, index): Neighbour => {
    const angle = (2 * Math.PI * index) / RING_STAMPS;
    return [Math.round(ring * Math.cos(angle)), Math.round(ring * Math.sin(angle)), 1];
  });
  return [...discStencils(radius - ring), stamps];
}

function squareStencils(radius: number): Stencil[] {
  if (radius <= 2) {
    const offsets = offsetsWithin(Math.ceil(radius));
    return [gridStencil(offsets, (x, y) => shareAt(radius, Math.max(Math.abs(x), Math.abs(y))))];
  }
  const spacing = Math.floor((2 * radius) / 3);
  return [...squareStencils(radius - spacing), gridStencil([-spacing, 0, spacing])];
}

/** Each channel's largest or smallest value within `radius` pixels of the grid. */
export function extremeWithin(
  value: Value,
  which: 'largest' | 'smallest',
  radius: number,
  footprint: Footprint,
): Value {
  const stencils = footprint === 'disc' ? discStencils(radius) : squareStencils(radius);
  return stencils.reduce((result, stencil) => extremeOf(result, stencil, which), value);
}
