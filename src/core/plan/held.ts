import type { Value } from '../kernels/value.ts';

/** A value that has been computed already, which a plan reads as it does data. */
export interface HeldValue extends Value {
  /** All of its extent, in the layout `planes`. */
  readonly planes: Float32Array;
}

let count = 0;

export function held(value: Value, planes: Float32Array): HeldValue {
  return { ...value, key: `held ${count++}`, args: [], planes };
}

export function isHeld(value: Value): value is HeldValue {
  return 'planes' in value;
}
