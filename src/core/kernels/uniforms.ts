import type { Point } from '../geometry.ts';

/**
 * One field of a kernel's parameter struct. The first four have the shape of filter parameters, so
 * a descriptor's `params` can serve as its kernel's uniforms as they are.
 */
export type Uniform =
  | { readonly type: 'number' | 'boolean' | 'point' }
  | { readonly type: 'choice'; readonly choices: readonly string[] }
  | { readonly type: 'numbers'; readonly length: number }
  | { readonly type: 'integer'; readonly range: readonly [min: number, max: number] };

export type Uniforms = Readonly<Record<string, Uniform>>;

interface ValueByType {
  number: number;
  integer: number;
  boolean: boolean;
  point: Point;
  choice: string;
  numbers: readonly number[];
}

export type UniformValues<U extends Uniforms> = {
  readonly [Name in keyof U]: ValueByType[U[Name]['type']];
};

export const uniform = {
  float: { type: 'number' },
  flag: { type: 'boolean' },
  point: { type: 'point' },
  floats: (length: number) => ({ type: 'numbers', length }) as const,
  /** The back ends enforce the range, so a kernel may loop or index by it. */
  integer: (min: number, max: number) => ({ type: 'integer', range: [min, max] }) as const,
  /** An `enum class` in the shader. The CPU back end compiles one loop for each choice. */
  choice: (choices: readonly string[]) => ({ type: 'choice', choices }) as const,
} as const;

/** Every field is a 4-byte scalar or an array of them, so C++ and Metal lay a struct out alike. */
export function wordCountOf(field: Uniform): number {
  if (field.type === 'numbers') return field.length;
  return field.type === 'point' ? 2 : 1;
}

/** The values that a field held as an `int` may take; undefined for floats. */
export function integerRangeOf(field: Uniform): readonly [number, number] | undefined {
  if (field.type === 'integer') return field.range;
  if (field.type === 'choice') return [0, field.choices.length - 1];
  return field.type === 'boolean' ? [0, 1] : undefined;
}

/** The struct's bytes, as words. */
export function packUniforms<U extends Uniforms>(layout: U, values: UniformValues<U>): Int32Array {
  const fields = Object.entries(layout);
  const words = new Int32Array(fields.reduce((sum, [, field]) => sum + wordCountOf(field), 0));
  const floats = new Float32Array(words.buffer);
  let offset = 0;
  for (const [name, field] of fields) {
    const numbers = numbersOf(field, values[name]);
    const range = integerRangeOf(field);
    const fits = (value: number): boolean =>
      range ? value >= range[0] && value <= range[1] : Number.isFinite(Math.fround(value));
    if (numbers.length !== wordCountOf(field) || !numbers.every(fits)) {
      throw new RangeError(`The uniform "${name}" cannot hold ${String(values[name])}.`);
    }
    (range ? words : floats).set(numbers, offset);
    offset += numbers.length;
  }
  return words;
}

function numbersOf(field: Uniform, value: unknown): readonly number[] {
  if (field.type === 'choice') return [field.choices.indexOf(String(value))];
  return Array.isArray(value) ? value.map(Number) : [Number(value)];
}
