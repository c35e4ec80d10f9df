// Which filters the system has is a fact about the machine, so it is told once for the process: by
// the engine when it starts, and by the window when its host has answered.

import type { CoreImageFilter } from './core-image-filter.ts';

let list: (() => readonly CoreImageFilter[]) | undefined;
let listed: readonly CoreImageFilter[] | undefined;

/** `filters` is called when they are first wanted, since listing them takes a while. */
export function installCoreImageFilters(filters: () => readonly CoreImageFilter[]): void {
  [list, listed] = [filters, undefined];
}

/** Undefined until it is known, and empty where there is no Core Image. */
export function coreImageFilters(): readonly CoreImageFilter[] | undefined {
  return (listed ??= list?.());
}

export function findCoreImageFilter(name: unknown): CoreImageFilter | undefined {
  return coreImageFilters()?.find((filter) => filter.name === name);
}
