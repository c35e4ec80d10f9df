// Which filters the system has is a fact about the machine, so it is told once for the process: by
// the engine when it starts, and by the window when its host has answered.

import type { SystemFilter } from './core-image-filter.ts';

let list: (() => readonly SystemFilter[]) | undefined;
let listed: readonly SystemFilter[] | undefined;

/** `filters` is called when they are first wanted, since listing them takes a while. */
export function installSystemFilters(filters: () => readonly SystemFilter[]): void {
  [list, listed] = [filters, undefined];
}

/** Undefined until it is known, and empty where there is no Core Image. */
export function systemFilters(): readonly SystemFilter[] | undefined {
  return (listed ??= list?.());
}

export function findSystemFilter(name: unknown): SystemFilter | undefined {
  return systemFilters()?.find((filter) => filter.name === name);
}
