import type { Feature } from '../feature.ts';
import { loadSystemFilters } from './system-filters.ts';
import { watchMetal } from './watch-metal.ts';

export const system: Feature = { listeners: [loadSystemFilters, watchMetal] };
