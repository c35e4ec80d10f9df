import type { Rect } from '../../core/geometry.ts';
import type { Backend } from './backend.ts';

export interface Block<Memory> {
  readonly memory: Memory;
  readonly byteLength: number;
  /** False for uploaded data, which may be the caller's own bytes. */
  readonly reusable: boolean;
  /** Data that was uploaded for an export, and goes when that ends. */
  readonly passing?: boolean;
}

interface Entry<Memory> {
  readonly block: Block<Memory>;
  readonly rect: Rect;
}

/** A spare block serves a request up to this much smaller than itself. */
const MAX_SLACK = 1.5;

/**
 * A back end's memory: results by content key, least recently used first, and spare blocks to write
 * new ones into. Together they stay within a budget. Blocks that are taken out do not count.
 */
export class BufferStore<Memory> {
  readonly #backend: Backend<Memory>;
  readonly #budget: number;
  readonly #results = new Map<string, Entry<Memory>>();
  #spares: Block<Memory>[] = [];
  /** Dropped, but passes that are bound and have not run yet may still use them. */
  #retired: Block<Memory>[] = [];
  #bytes = 0;

  constructor(backend: Backend<Memory>, budget: number) {
    this.#backend = backend;
    this.#budget = budget;
  }

  get byteLength(): number {
    return this.#bytes;
  }

  rectOf(key: string): Rect | undefined {
    return this.#results.get(key)?.rect;
  }

  /** Takes a result out, so that nothing evicts it while it is in use. */
  take(key: string): Block<Memory> | undefined {
    const block = this.#results.get(key)?.block;
    this.#results.delete(key);
    this.#bytes -= block?.byteLength ?? 0;
    return block;
  }

  /** A block to write into: a spare, the oldest result's if the store is full, or a new one. */
  takeBlank(byteLength: number): Block<Memory> {
    const fits = (block: Block<Memory>): boolean =>
      block.byteLength >= byteLength && block.byteLength <= byteLength * MAX_SLACK;
    for (const key of this.#results.keys()) {
      if (this.#spares.some(fits) || this.#resultBytes() + byteLength <= this.#budget) break;
      if (this.#results.get(key)?.block.reusable) this.forget(key);
    }
    const spare = this.#spares.findLast(fits);
    if (!spare) return { memory: this.#backend.allocate(byteLength), byteLength, reusable: true };
    this.#spares = this.#spares.filter((block) => block !== spare);
    this.#bytes -= spare.byteLength;
    return spare;
  }

  keep(key: string, block: Block<Memory>, rect: Rect): void {
    this.forget(key);
    this.#results.set(key, { block, rect });
    this.#bytes += block.byteLength;
  }

  recycle(block: Block<Memory>): void {
    (block.reusable ? this.#spares : this.#retired).push(block);
    if (block.reusable) this.#bytes += block.byteLength;
  }

  forget(key: string): void {
    const block = this.take(key);
    if (block) this.recycle(block);
  }

  /**
   * Frees memory down to the budget, between runs: spares first, then the oldest results. Those in
   * `needed` stay even so, or a photo larger than the budget would be uploaded for every frame.
   */
  trim(needed: ReadonlySet<string> = new Set()): void {
    this.#retireSpares(this.#budget);
    for (const key of this.#results.keys()) {
      if (this.#bytes <= this.#budget) break;
      if (!needed.has(key)) this.forget(key);
      this.#retireSpares(this.#budget);
    }
    for (const { memory } of this.#retired.splice(0)) this.#backend.release(memory);
  }

  dropSpares(): void {
    for (const [key, { block }] of this.#results) if (block.passing) this.forget(key);
    this.#retireSpares(0);
    this.trim();
  }

  clear(): void {
    for (const key of this.#results.keys()) this.forget(key);
    this.dropSpares();
  }

  #resultBytes(): number {
    return this.#spares.reduce((bytes, spare) => bytes - spare.byteLength, this.#bytes);
  }

  #retireSpares(limit: number): void {
    while (this.#bytes > limit) {
      const oldest = this.#spares.shift();
      if (!oldest) return;
      this.#bytes -= oldest.byteLength;
      this.#retired.push(oldest);
    }
  }
}
