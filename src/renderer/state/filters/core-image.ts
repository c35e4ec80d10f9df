import { create } from 'zustand';
import type { GraphNode } from '../../../core/document/schema.ts';
import type { CoreImageFilter } from '../../../core/filters/core-image/core-image-filter.ts';
import { coreImage } from '../../../core/filters/core-image/core-image.ts';
import { installCoreImageFilters } from '../../../core/filters/core-image/installed.ts';
import { showError } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';

export interface SystemCategory {
  readonly title: string;
  readonly filters: readonly CoreImageFilter[];
}

const useStore = create<{ readonly categories: readonly SystemCategory[] }>(() => ({
  categories: [],
}));

/** Core Image's filters. There are none except on macOS. */
export function useSystemFilters(): readonly SystemCategory[] {
  return useStore(({ categories }) => categories);
}

/** A node that runs the filter at its defaults, still to be given an id and wired. */
export function systemNodeOf(
  filter: CoreImageFilter,
): Pick<GraphNode, 'type' | 'label' | 'params'> {
  return { type: coreImage.name, label: filter.title, params: { filter: filter.name } };
}

export function loadSystemFilters(): void {
  // A document can arrive before the answer, and its nodes must be marked from the start.
  if (!navigator.userAgent.includes('Macintosh')) installCoreImageFilters(() => []);
  host.call('system.filters').then((all) => {
    installCoreImageFilters(() => all);
    const categories = [...new Set(all.map(({ category }) => category))].map((title) => ({
      title,
      filters: all.filter(({ category }) => category === title),
    }));
    useStore.setState({ categories });
  }, showError);
}
