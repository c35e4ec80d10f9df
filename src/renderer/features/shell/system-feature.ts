import type { Feature } from '../../state/commands/contributions.ts';
import { loadSystemFilters } from '../../state/filters/core-image.ts';
import { watchMetal } from './watch-metal.ts';

export const system: Feature = { listeners: [loadSystemFilters, watchMetal] };
