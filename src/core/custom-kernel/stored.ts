// A kernel as a node holds it: typed as an expression, or wired as a graph.

import { LRUCache } from 'lru-cache';
import { checkGraph, type CheckedKernel } from './check.ts';
import { KernelMistake, type KernelGraph } from './graph.ts';
import { ExpressionMistake, parseExpression } from './parse-expression.ts';

export type StoredKernel = string | KernelGraph;

export interface SoundKernel {
  readonly graph: KernelGraph;
  readonly checked: CheckedKernel;
}

export type Mistake = KernelMistake | ExpressionMistake;

/** Every frame of a drag asks about the same few kernels, each time in a fresh copy. */
const recent = new LRUCache<string, SoundKernel | Mistake>({ max: 64 });

export function readKernel(stored: StoredKernel): SoundKernel | Mistake {
  const key = JSON.stringify(stored);
  const reading = recent.get(key) ?? readAnew(stored);
  recent.set(key, reading);
  return reading;
}

function readAnew(stored: StoredKernel): SoundKernel | Mistake {
  try {
    const graph = typeof stored === 'string' ? parseExpression(stored) : stored;
    return { graph, checked: checkGraph(graph) };
  } catch (error) {
    if (error instanceof KernelMistake || error instanceof ExpressionMistake) return error;
    throw error;
  }
}
