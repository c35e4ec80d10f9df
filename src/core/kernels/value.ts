import { grow, type Rect } from '../geometry.ts';
import type { Channels } from '../pixels.ts';
import type { Data } from './data.ts';
import type { Kernel } from './kernel.ts';
import type { CoreImageCall } from './core-image-call.ts';

/**
 * A recipe for one to four floats at every pixel: a kernel and its arguments. Filters build these,
 * and the planner decides which become buffers. Read with more channels than it has, a value
 * repeats its last one, and its alpha is 1.
 */
export interface Value {
  readonly kind: 'value';
  readonly key: string;
  readonly kernel: Kernel;
  /** In the order of the kernel's inputs, less `pixel`. */
  readonly args: readonly Argument[];
  readonly uniforms: Int32Array;
  readonly channels: Channels;
  /** Where it is defined. Reads beyond repeat the edge. */
  readonly extent: Rect;
  /** Set where Core Image makes the value, in place of a shader. */
  readonly system?: CoreImageCall;
  /** What stands for it where a colour has no neighbours, as in a LUT. */
  readonly perPixel?: Value;
}

/** A value that a kernel reads at other pixels than its own, which therefore needs a buffer. */
export interface Sampled {
  readonly kind: 'sampled';
  readonly value: Value;
  /** The pixels that computing a region reads. */
  readonly reach: (region: Rect) => Rect;
}

export type Argument = Value | Sampled | Data;

export function sampled(value: Value, reach: Sampled['reach']): Sampled {
  return { kind: 'sampled', value, reach };
}

/** Read up to `dx` and `dy` pixels away. */
export function around(value: Value, dx: number, dy: number = dx): Sampled {
  return sampled(value, (region) => grow(region, dx, dy));
}

/** Read anywhere. */
export function whole(value: Value): Sampled {
  return sampled(value, () => value.extent);
}

/** A value that reads its neighbours only to refine `perPixel`, which a LUT takes in its place. */
export function orPerPixel(value: Value, perPixel: Value): Value {
  return { ...value, perPixel };
}

export function contentOf(argument: Argument): Value | Data {
  return argument.kind === 'sampled' ? argument.value : argument;
}

/** The values that `root` is made from, each once, arguments first. Stops where `known` says so. */
export function valuesUnder(
  root: Value,
  known: (key: string) => boolean = () => false,
  argumentsOf: (value: Value) => readonly Argument[] = ({ args }) => args,
): Value[] {
  const ordered: Value[] = [];
  const seen = new Set<string>();
  // An explicit stack, since a long chain of nodes is deeper than the call stack.
  const stack = [{ value: root, expanded: false }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { value, expanded } = top;
    if (expanded) {
      ordered.push(value);
    } else if (!seen.has(value.key) && !known(value.key)) {
      seen.add(value.key);
      stack.push({ value, expanded: true });
      for (const argument of argumentsOf(value).map(contentOf).reverse()) {
        if (argument.kind === 'value') stack.push({ value: argument, expanded: false });
      }
    }
  }
  return ordered;
}
