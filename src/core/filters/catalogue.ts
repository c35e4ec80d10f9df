import { BLUR_FILTERS } from './blur/index.ts';
import { COLOR_FILTERS } from './color/index.ts';
import { COMBINE_FILTERS } from './combine/index.ts';
import { coreImage } from './core-image/core-image.ts';
import type { Filter } from './define.ts';
import { DETAIL_FILTERS } from './detail/index.ts';
import { DISTORT_FILTERS } from './distort/index.ts';
import { EDGE_FILTERS } from './edges/index.ts';
import { GENERATE_FILTERS } from './generate/index.ts';
import { GEOMETRY_FILTERS } from './geometry/index.ts';
import { source } from './input/source.ts';
import { stack } from './input/stack.ts';
import { LIGHT_FILTERS } from './light/index.ts';
import { MASK_FILTERS } from './mask/index.ts';
import { STYLISE_FILTERS } from './stylise/index.ts';

/** Every filter, in the order that lists show them. */
export const FILTERS: readonly Filter[] = [
  source,
  stack,
  ...LIGHT_FILTERS,
  ...COLOR_FILTERS,
  ...DETAIL_FILTERS,
  ...BLUR_FILTERS,
  ...EDGE_FILTERS,
  ...GEOMETRY_FILTERS,
  ...DISTORT_FILTERS,
  ...STYLISE_FILTERS,
  ...GENERATE_FILTERS,
  ...MASK_FILTERS,
  ...COMBINE_FILTERS,
  coreImage,
];

const byName = new Map(FILTERS.map((filter) => [filter.name, filter]));

export function findFilter(name: string): Filter | undefined {
  return byName.get(name);
}
