import { create } from 'zustand';
import type { CoreImageFilter } from '../../../core/filters/core-image/core-image-filter.ts';
import { installCoreImageFilters } from '../../../core/filters/core-image/installed.ts';
import { showError } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { IS_MAC } from '../commands/keyboard.ts';

/** Core Image's filters, with those of each category together. There are none except on macOS. */
export const useCoreImageFilters = create<readonly CoreImageFilter[]>(() => []);

export function loadCoreImageFilters(): void {
  // A document can arrive before the answer, and its nodes must be marked from the start.
  if (!IS_MAC) installCoreImageFilters(() => []);
  host.call('system.filters').then((all) => {
    installCoreImageFilters(() => all);
    const categories = [...new Set(all.map(({ category }) => category))];
    const rank = ({ category }: CoreImageFilter): number => categories.indexOf(category);
    useCoreImageFilters.setState(
      all.toSorted((a, b) => rank(a) - rank(b)),
      true,
    );
  }, showError);
}
