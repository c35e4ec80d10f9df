import { z } from 'zod';
import type { Point } from '../geometry.ts';

/** A kernel has no loops, so these bound both the time to compile it and the time to run it. */
export const MAX_KERNEL_NODES = 128;
export const MAX_SLIDERS = 16;
export const MAX_EXPRESSION_LENGTH = 16_000;

/** The largest number that can be typed into a kernel. */
export const MAX_NUMBER = 1e9;

/** A number, a node's id, or `id.x` for one part of a vector. */
export type Source = number | string;

export interface MathNode {
  readonly id: string;
  /** The name of its operation. */
  readonly type: string;
  /** What an expression calls its result. A slider must have one. */
  readonly name?: string | undefined;
  /** A socket that is left out holds its default. */
  readonly inputs?: Readonly<Record<string, Source>> | undefined;
  readonly position?: Point | undefined;
}

/** A kernel as it is stored. Nothing runs until `checkGraph` has passed it. */
export interface KernelGraph {
  readonly nodes: readonly MathNode[];
  /** Without one, the picture is left as it is. */
  readonly output?: Source | undefined;
  readonly outputPosition?: Point | undefined;
  /** The expression that it began as, which is kept for its comments and has no effect. */
  readonly typed?: string | undefined;
}

const source = z.union([z.number(), z.string().max(42)]);
const position = z.tuple([z.number(), z.number()]).optional();

export const kernelGraphSchema: z.ZodType<KernelGraph> = z.strictObject({
  nodes: z
    .array(
      z.strictObject({
        id: z.string().regex(/^[\w-]{1,40}$/),
        type: z.string().max(40),
        name: z.string().max(40).optional(),
        inputs: z.record(z.string().max(40), source).optional(),
        position,
      }),
    )
    .max(MAX_KERNEL_NODES),
  output: source.optional(),
  outputPosition: position,
  typed: z.string().max(MAX_EXPRESSION_LENGTH).optional(),
});

export const VECTOR_PARTS = ['x', 'y', 'z', 'w'] as const;
export const COLOR_PARTS = ['r', 'g', 'b', 'a'] as const;

/** Which part of a vector a letter names, or -1. */
export function partIndexOf(letter: string): number {
  const lists: readonly (readonly string[])[] = [VECTOR_PARTS, COLOR_PARTS];
  return Math.max(...lists.map((letters) => letters.indexOf(letter)));
}

/** The two halves of `id.x`. */
export function endOf(wire: string): { readonly id: string; readonly part?: string } {
  const dot = wire.indexOf('.');
  return dot < 0 ? { id: wire } : { id: wire.slice(0, dot), part: wire.slice(dot + 1) };
}

/** What is wrong with a kernel, and where in its graph. */
export class KernelMistake extends Error {
  /** A node's id; undefined if the fault is the output's, or the whole graph's. */
  readonly node: string | undefined;
  readonly socket: string | undefined;

  /** `message` is a sentence without its full stop. */
  constructor(message: string, node?: string, socket?: string) {
    super(message);
    this.node = node;
    this.socket = socket;
  }
}
