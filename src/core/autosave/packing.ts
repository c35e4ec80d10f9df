// JSON in which what occurs many times is written once. A hundred steps of a history, or a thousand
// photos with the same edits, then take little more room than one.

import { z } from 'zod';

/**
 * A table of the value's distinct objects and lists of objects, with the value itself last. In a
 * row, `{ at }` stands for an earlier row. A list's row starts with the place of an earlier list
 * that it continues, or with -1, so that one more brush stroke does not list all the others again.
 */
export type Packed = readonly unknown[];

const NO_ROW = -1;

export function pack(value: object): Packed {
  const rows: unknown[] = [];
  const placeOfText = new Map<string, number>();
  const cells = new Map<object, unknown>();

  function placeOf(row: object, stored: () => object = () => row): number {
    const text = JSON.stringify(row);
    const place = placeOfText.get(text) ?? rows.push(stored()) - 1;
    placeOfText.set(text, place);
    return place;
  }

  function placeOfList(items: unknown[]): number {
    return placeOf(items, () => {
      const shorter = placeOfText.get(JSON.stringify(items.slice(0, -1)));
      return shorter === undefined ? [NO_ROW, ...items] : [shorter, items.at(-1)];
    });
  }

  function cellOf(item: unknown): unknown {
    if (typeof item !== 'object' || !item) return item;
    if (!cells.has(item)) cells.set(item, holdsObject(item) ? { at: rowOf(item) } : item);
    return cells.get(item);
  }

  function rowOf(item: object): number {
    if (Array.isArray(item)) return placeOfList(item.map(cellOf));
    const fields = Object.entries(item).filter(([, field]) => field !== undefined);
    return placeOf(Object.fromEntries(fields.map(([key, field]) => [key, cellOf(field)])));
  }

  rowOf(value);
  return rows;
}

/** What was equal comes back as one object. Throws if a row names one that is not before it. */
export function unpack(rows: Packed): unknown {
  const values: unknown[] = [];

  function valueOf(cell: unknown): unknown {
    if (typeof cell !== 'object' || !cell || Array.isArray(cell)) return cell;
    const value = 'at' in cell && typeof cell.at === 'number' && values[cell.at];
    if (!value) throw new RangeError('A packed row is missing.');
    return value;
  }

  for (const row of rows) {
    if (Array.isArray(row)) {
      const [at, ...items] = row as unknown[];
      const start = at === NO_ROW ? [] : (valueOf({ at }) as unknown[]);
      values.push([...start, ...items.map(valueOf)]);
    } else {
      const fields = Object.entries(row as object);
      values.push(Object.fromEntries(fields.map(([key, cell]) => [key, valueOf(cell)])));
    }
  }
  return values.at(-1);
}

/** A copy in which the parts that are equal are one object. */
export function deduplicated<Value extends object>(value: Value): Value {
  return unpack(pack(value)) as Value;
}

/** Takes the packed form of what `schema` takes. */
export function packedSchema<Value>(schema: z.ZodType<Value>): z.ZodType<Value, Packed> {
  return z
    .array(z.unknown())
    .readonly()
    .transform((rows, context) => {
      try {
        return unpack(rows);
      } catch {
        context.addIssue('expected packed rows');
        return z.NEVER;
      }
    })
    .pipe(schema);
}

function holdsObject(item: unknown): boolean {
  return Array.isArray(item) ? item.some(holdsObject) : typeof item === 'object' && item !== null;
}
