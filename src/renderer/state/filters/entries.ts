import { useMemo } from 'react';
import { FILTERS } from '../../../core/filters/catalogue.ts';
import type { CoreImageFilter } from '../../../core/filters/core-image/core-image-filter.ts';
import { coreImage } from '../../../core/filters/core-image/core-image.ts';
import { CATEGORIES } from '../../../core/filters/descriptor.ts';
import { useCoreImageFilters } from './core-image.ts';
import type { Entry } from './entry.ts';
import { useKernelEntries } from './saved-kernels.ts';

/**
 * A photo is added by dropping its file, a stack in its view, and a Core Image filter by its own name.
 * Kernels have a section.
 */
const UNLISTED = ['source', 'stack', 'kernel', coreImage.name];

export const OWN_ENTRIES: readonly Entry[] = FILTERS.filter(
  ({ name }) => !UNLISTED.includes(name),
).map((filter) => ({
  key: filter.name,
  title: filter.title,
  group: CATEGORIES[filter.category],
  description: filter.description,
  filter,
  template: { type: filter.name },
}));

function coreImageEntryOf(filter: CoreImageFilter): Entry {
  return {
    key: filter.name,
    title: filter.title,
    group: `${CATEGORIES.system}: ${filter.category}`,
    description: filter.description,
    filter: coreImage,
    template: { type: coreImage.name, label: filter.title, params: { filter: filter.name } },
  };
}

/** Tintype's own filters, the custom kernels, then Core Image's. */
export function useEntries(): readonly Entry[] {
  const ofCoreImage = useCoreImageFilters();
  const kernels = useKernelEntries();
  return useMemo(
    () => [...OWN_ENTRIES, ...kernels, ...ofCoreImage.map(coreImageEntryOf)],
    [ofCoreImage, kernels],
  );
}
