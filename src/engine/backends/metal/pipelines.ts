import { LRUCache } from 'lru-cache';
import {
  METAL_FUNCTION,
  metalSourceOf,
  structureKeyOf,
} from '../../../core/codegen/metal-source.ts';
import type { Pass } from '../../../core/plan/pass.ts';
import type { Compiler } from '../../render/backend.ts';
import { readShader } from '../shader-files.ts';
import type { GpuAddon, Handle } from './addon.ts';
import { failure } from '../metal-failure.ts';

/** Far more than one document needs. The garbage collector frees those that are dropped. */
const MAX_PIPELINES = 512;

/** Compiling takes one of Node's four worker threads, which decoding and file reads need too. */
const MAX_AHEAD = 2;

interface Entry {
  readonly pipeline: Promise<Handle<'pipeline'>>;
  /** Begins compiling, unless that has begun. */
  readonly start: () => void;
  /** Resolves whether or not it compiled. */
  readonly settled: Promise<void>;
  isSettled: boolean;
}

/** Compiles each structure of pass once. A pipeline keeps the label of the first pass to want it. */
export class Pipelines implements Compiler {
  readonly #addon: GpuAddon;
  readonly #byStructure = new LRUCache<string, Entry>({ max: MAX_PIPELINES });
  /** Not yet begun, oldest first. */
  readonly #waiting = new Set<Entry>();
  #compiling = 0;

  constructor(addon: GpuAddon) {
    this.#addon = addon;
  }

  for(pass: Pass): Promise<Handle<'pipeline'>> {
    const { start, pipeline } = this.#entryOf(pass);
    start();
    return pipeline;
  }

  isReady(passes: readonly Pass[]): boolean {
    return ours(passes).every((pass) => this.#byStructure.get(structureKeyOf(pass))?.isSettled);
  }

  async compile(passes: readonly Pass[], when: 'now' | 'ahead'): Promise<void> {
    const entries = ours(passes).map((pass) => this.#entryOf(pass));
    if (when === 'now') for (const { start } of entries) start();
    this.#startWaiting();
    await Promise.all(entries.map(({ settled }) => settled));
  }

  #entryOf(pass: Pass): Entry {
    const key = structureKeyOf(pass);
    const entry = this.#byStructure.get(key) ?? this.#newEntry(pass);
    this.#byStructure.set(key, entry);
    return entry;
  }

  #newEntry(pass: Pass): Entry {
    // The text alone is kept, since a pass holds on to its photo's pixels.
    const program = { source: metalSourceOf(pass, readShader), label: pass.label };
    let begin = (): void => undefined;
    const pipeline = new Promise<void>((resolve) => (begin = resolve)).then(() =>
      this.#build(program),
    );
    const start = (): void => {
      if (!this.#waiting.delete(entry)) return;
      this.#compiling++;
      begin();
    };
    const settle = (): void => {
      entry.isSettled = true;
      this.#compiling--;
      this.#startWaiting();
    };
    const entry = { pipeline, start, settled: pipeline.then(settle, settle), isSettled: false };
    this.#waiting.add(entry);
    return entry;
  }

  #startWaiting(): void {
    for (const { start } of this.#waiting) {
      if (this.#compiling >= MAX_AHEAD) return;
      start();
    }
  }

  async #build(program: { source: string; label: string }): Promise<Handle<'pipeline'>> {
    try {
      return await this.#addon.compile({ ...program, functionName: METAL_FUNCTION });
    } catch (error) {
      throw failure(`Metal did not compile the shader of "${program.label}"`, error);
    }
  }
}

/** Core Image brings its own kernels. */
function ours(passes: readonly Pass[]): Pass[] {
  return passes.filter(({ steps }) => !steps[0]?.system);
}
