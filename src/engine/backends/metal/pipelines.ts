import {
  METAL_FUNCTION,
  metalSourceOf,
  structureKeyOf,
} from '../../../core/codegen/metal-source.ts';
import type { Pass } from '../../../core/plan/pass.ts';
import { readShader } from '../shader-files.ts';
import type { GpuAddon, Handle } from './addon.ts';
import { failure } from './failure.ts';

/** Far more than one document needs. The garbage collector frees those that are dropped. */
const MAX_PIPELINES = 512;

/** Compiles each structure of pass once. A pipeline keeps the label of the first pass to want it. */
export class Pipelines {
  readonly #addon: GpuAddon;
  /** Least recently used first. */
  readonly #byStructure = new Map<string, Promise<Handle<'pipeline'>>>();

  constructor(addon: GpuAddon) {
    this.#addon = addon;
  }

  for(pass: Pass): Promise<Handle<'pipeline'>> {
    const key = structureKeyOf(pass);
    const pipeline = this.#byStructure.get(key) ?? this.#compile(pass);
    this.#byStructure.delete(key);
    this.#byStructure.set(key, pipeline);
    const [oldest = key] = this.#byStructure.keys();
    if (this.#byStructure.size > MAX_PIPELINES) this.#byStructure.delete(oldest);
    return pipeline;
  }

  async #compile(pass: Pass): Promise<Handle<'pipeline'>> {
    const { label } = pass;
    try {
      const source = metalSourceOf(pass, readShader);
      return await this.#addon.compile({ source, functionName: METAL_FUNCTION, label });
    } catch (error) {
      throw failure(`Metal did not compile the shader of "${label}"`, error);
    }
  }
}
