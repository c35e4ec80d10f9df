// The parts of a three-way merge. What one side alone has changed is taken from that side, and the
// caller settles what both have changed differently.

import { sameJson } from '../document/same-document.ts';

export interface Sides<Value> {
  /** What both started from. */
  readonly base: Value;
  readonly ours: Value;
  readonly theirs: Value;
}

export type Fields = Readonly<Record<string, unknown>>;

export function mapSides<From, To>(sides: Sides<From>, change: (side: From) => To): Sides<To> {
  return { base: change(sides.base), ours: change(sides.ours), theirs: change(sides.theirs) };
}

export function mergeValues<Value>(
  sides: Sides<Value>,
  settle: (sides: Sides<Value>) => Value,
): Value {
  const { base, ours, theirs } = sides;
  if (sameJson(base, theirs) || sameJson(ours, theirs)) return ours;
  return sameJson(base, ours) ? theirs : settle(sides);
}

/** Field by field. An object that is absent has no fields. */
export function mergeFields(
  sides: Sides<Fields | undefined>,
  settle: (sides: Sides<unknown>, key: string) => unknown,
): Fields {
  const fields = mapSides(sides, (side) => new Map(Object.entries(side ?? {})));
  const keys = new Set([...fields.ours.keys(), ...fields.theirs.keys()]);
  return Object.fromEntries(
    [...keys].flatMap((key) => {
      const values = mapSides(fields, (side) => side.get(key));
      const value = mergeValues(values, () => settle(values, key));
      return value === undefined ? [] : [[key, value]];
    }),
  );
}

/** Item by item, in our order and then theirs. */
export function mergeItems<Item>(
  sides: Sides<readonly Item[]>,
  keyOf: (item: Item) => string,
  settle: (sides: Sides<Item | undefined>) => Item | undefined,
): Item[] {
  const items = mapSides(sides, (side) => new Map(side.map((item) => [keyOf(item), item])));
  return [...new Set([...items.ours.keys(), ...items.theirs.keys()])].flatMap((key) => {
    const versions = mapSides(items, (side) => side.get(key));
    const item = mergeValues(versions, settle);
    return item === undefined ? [] : [item];
  });
}
