import { byteLengthOf } from '../../core/kernels/layout.ts';
import type { Plan, PlannedBuffer } from '../../core/plan/pass.ts';
import type { Backend, BoundPass } from './backend.ts';
import type { Block, BufferStore } from './buffer-store.ts';

export interface Run<Memory> {
  /** Receives the frame's samples. */
  readonly into: Uint8Array;
  /** Whether later frames may want what this one computes on the way. */
  readonly keepResults: boolean;
  /** Resolves to the milliseconds that they took. */
  readonly runPasses: (passes: readonly BoundPass<Memory>[]) => Promise<number>;
}

/**
 * Gives each of a plan's buffers memory, and runs its passes. They run in order, so a block goes
 * back to the store, for a later pass of the same run, as soon as its last reader is bound.
 */
export async function runPlan<Memory>(
  backend: Backend<Memory>,
  store: BufferStore<Memory>,
  plan: Plan,
  { into, keepResults, runPasses }: Run<Memory>,
): Promise<number> {
  const held = new Map<string, Block<Memory>>();
  const data = new Set<string>();

  const acquire = ({ key, layout, origin }: PlannedBuffer): Block<Memory> => {
    if (origin.kind === 'pass') return store.takeBlank(byteLengthOf(layout));
    const stored = store.take(key);
    if (origin.kind === 'cache') {
      if (!stored) throw new Error(`The plan counts on ${key}, which is not cached.`);
      return stored;
    }
    data.add(key);
    const { bytes } = origin;
    const traits = { byteLength: bytes.length, reusable: false, passing: !keepResults };
    return stored ?? { memory: backend.upload(bytes), ...traits };
  };
  const memoryOf = (buffer: PlannedBuffer): Memory => {
    const block = held.get(buffer.key) ?? acquire(buffer);
    held.set(buffer.key, block);
    return block.memory;
  };
  const giveBack = ({ key, layout, origin }: PlannedBuffer): void => {
    const block = held.get(key);
    held.delete(key);
    if (!block) return;
    if (origin.kind !== 'pass' || (keepResults && origin.worthKeeping)) {
      store.keep(key, block, layout.rect);
    } else {
      store.recycle(block);
    }
  };

  const inPlace = backend.inPlace?.(into);
  try {
    // Whatever the plan expects to find is taken out first, before making room can evict it.
    for (const buffer of plan.passes.flatMap(({ inputs }) => inputs)) {
      if (buffer.origin.kind !== 'pass') memoryOf(buffer);
    }
    const bound = plan.passes.map((pass, index): BoundPass<Memory> => {
      const target = (pass.target.layout === plan.output && inPlace) || memoryOf(pass.target);
      const inputs = pass.inputs.map(memoryOf);
      for (const input of pass.inputs) if (input.lastReader === index) giveBack(input);
      return { pass, inputs, target };
    });
    const milliseconds = await runPasses(bound);
    const last = bound.at(-1);
    if (last && !inPlace) backend.download(last.target, into);
    // What is still held is the frame's own block, which the next frame takes again.
    for (const block of held.values()) store.recycle(block);
    held.clear();
    store.trim(data);
    return milliseconds;
  } catch (error) {
    // Results were stored on the promise that their passes would run.
    for (const block of held.values()) store.recycle(block);
    store.clear();
    throw error;
  }
}
