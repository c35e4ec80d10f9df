import type { FilterDescriptor } from '../../../../core/filters/descriptor.ts';
import { CORNERS_GROUP } from '../../../../core/filters/geometry/corners.ts';
import { describedShape, isDragged } from './described-shape.ts';
import { corners, eyes, pose, vignette } from './effect-shapes.ts';
import { band, linear, radial } from './mask-shapes.ts';
import type { Setting, Shape } from './shape.ts';

type Drawing = (setting: Setting) => Shape;

/** Filters with more to show than their descriptors say. */
const DRAWINGS: Readonly<Record<string, Drawing>> = {
  'radial-mask': radial,
  'band-mask': band,
  transform: pose,
  'affine-tile': pose,
  'big-eyes': eyes,
  vignette,
};

/** Undefined for a filter with nothing to drag. */
export function drawingOf({ name, params }: FilterDescriptor): Drawing | undefined {
  if (DRAWINGS[name]) return DRAWINGS[name];
  const all = Object.values(params);
  if (all.some(({ role }) => role === 'gradient-start')) return linear;
  if (all.some(({ group }) => group === CORNERS_GROUP)) return corners;
  return all.some(isDragged) ? describedShape : undefined;
}
