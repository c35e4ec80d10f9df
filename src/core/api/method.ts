import type { z } from 'zod';

/** One call of the API. Arguments are checked on arrival; results come from our own code. */
export interface Method<Schema extends z.ZodType, Result> {
  readonly args: Schema;
  /** Never set: it only carries the type. */
  readonly result?: () => Result;
}

export function takes<Schema extends z.ZodType>(
  args: Schema,
): { returns<Result>(): Method<Schema, Result> } {
  return { returns: () => ({ args }) };
}
