import { sameJson } from '../document/same-document.ts';
import { freeName } from '../free-name.ts';
import {
  mapSides,
  mergeFields,
  mergeItems,
  mergeValues,
  type Fields,
  type Sides,
} from './three-way.ts';

/** Both sides saved something under one name, so ours was given another. */
export interface Renaming {
  readonly from: string;
  readonly to: string;
}

export interface MergedSetting {
  readonly value: unknown;
  readonly renamed: readonly Renaming[];
}

type Named = Fields & { readonly name: string };

/**
 * Joins two changes of one setting. Of two choices ours stands, being the later. The items of a list
 * that have names are work, such as saved kernels, and none that either side has changed is lost.
 */
export function mergeSettings(sides: Sides<unknown>): MergedSetting {
  const renamed: Renaming[] = [];

  function mergeNamed(lists: Sides<readonly Named[]>): Named[] {
    const displaced: Named[] = [];
    const items = mergeItems(
      lists,
      ({ name }) => name,
      ({ ours, theirs }) => {
        if (ours && theirs) displaced.push(ours);
        return theirs ?? ours;
      },
    );
    for (const item of displaced) {
      if (items.some((other) => sameJson({ ...other, name: item.name }, item))) continue;
      const name = freeName(item.name, new Set(items.map((other) => other.name)));
      items.push({ ...item, name });
      renamed.push({ from: item.name, to: name });
    }
    return items;
  }

  function settle(values: Sides<unknown>): unknown {
    const { base, ours, theirs } = values;
    if (isFields(ours) && isFields(theirs)) {
      return mergeFields({ base: isFields(base) ? base : undefined, ours, theirs }, settle);
    }
    if (!isNamedList(ours) || !isNamedList(theirs)) return ours;
    return mergeNamed(mapSides(values, (side) => (isNamedList(side) ? side : [])));
  }

  return { value: mergeValues(sides, settle), renamed };
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isNamedList(value: unknown): value is readonly Named[] {
  return (
    Array.isArray(value) &&
    value.every((item) => isFields(item) && typeof item['name'] === 'string')
  );
}
