// What a LUT can stand for: values that follow from the photo's colour at their own pixel alone.

import { contentOf, valuesUnder, type Value } from '../kernels/value.ts';

const between = (value: Value, photo: Value): Value[] =>
  valuesUnder(
    value,
    (key) => key === photo.key,
    ({ args, perPixel }) => (perPixel ? [perPixel] : args),
  );

export function followsColorAlone(value: Value, photo: Value): boolean {
  return between(value, photo).every(
    ({ kernel, system, perPixel }) =>
      perPixel ||
      (!system &&
        Object.values(kernel.inputs).every((type) => type === 'Table' || type.startsWith('float'))),
  );
}

/** The same calls on another picture. What their filters measured in the photo stays as it is. */
export function transplanted(value: Value, photo: Value, other: Value): Value {
  const moved = new Map([[photo.key, other]]);
  for (const each of between(value, photo)) {
    const args = each.args.map((argument) => moved.get(contentOf(argument).key) ?? argument);
    const standIn = each.perPixel && moved.get(each.perPixel.key);
    moved.set(
      each.key,
      standIn ?? {
        ...each,
        args,
        extent: other.extent,
        key: `${each.key} on ${other.key}`,
      },
    );
  }
  return moved.get(value.key) ?? other;
}
