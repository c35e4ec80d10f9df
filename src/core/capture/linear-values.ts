import { contentOf, valuesUnder, type Value } from '../kernels/value.ts';

/** Whether each conversion of `operations/picture.ts` that changes the curve gives linear light. */
const CONVERSIONS: Readonly<Record<string, boolean>> = {
  to_linear: true,
  to_encoded: false,
  to_grey: false,
};

/**
 * The keys of the values that hold colour as linear light. Only pictures know their form, so a value
 * is taken to be as the first colour that it is made from. It decides no more than how it is shown.
 */
export function linearValues(root: Value): Set<string> {
  const linear = new Set<string>();
  for (const { key, kernel, args, channels } of valuesUnder(root)) {
    const from = args.map(contentOf).find((each) => each.kind === 'value' && each.channels >= 3);
    const inherited = !from || linear.has(from.key);
    if (channels >= 3 && (CONVERSIONS[kernel.name] ?? inherited)) linear.add(key);
  }
  return linear;
}
