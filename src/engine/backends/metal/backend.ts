import type { BackendStatus } from '../../../core/backend-status.ts';
import { dispatchOf } from '../../../core/codegen/metal-dispatch.ts';
import { TintypeError } from '../../../core/errors.ts';
import { bytesOf } from '../../../core/pixels.ts';
import type { Backend, BoundPass } from '../../render/backend.ts';
import { runAroundCoreImage } from './core-image.ts';
import type { AddonPass, MetalAddon, MetalBuffer } from './addon.ts';
import { failure, reasonOf } from '../metal-failure.ts';
import { Pipelines } from './pipelines.ts';

/** Wraps the time that the GPU has work of ours. */
export type InFlight = <Result>(work: () => Promise<Result>) => Promise<Result>;

/** The shaders, compiled by Metal. Whatever Metal refuses is thrown as a `MetalFailure`. */
export class MetalBackend implements Backend<MetalBuffer> {
  readonly status: BackendStatus;
  readonly compiler: Pipelines;
  readonly #addon: MetalAddon;
  readonly #inFlight: InFlight;

  constructor(addon: MetalAddon, inFlight: InFlight = (work) => work()) {
    this.#addon = addon;
    this.compiler = new Pipelines(addon);
    this.#inFlight = inFlight;
    try {
      this.status = { name: 'metal', device: addon.deviceName() };
    } catch (error) {
      throw failure('Metal did not start', error);
    }
  }

  allocate(byteLength: number): MetalBuffer {
    try {
      return this.#addon.allocate(byteLength);
    } catch (error) {
      throw failure(`Metal did not give ${Math.ceil(byteLength / 1e6)} MB`, error);
    }
  }

  upload(bytes: Uint8Array): MetalBuffer {
    const buffer = this.allocate(bytes.length);
    this.#addon.copy(bytes, buffer);
    return buffer;
  }

  download(memory: MetalBuffer, into: Uint8Array): void {
    this.#addon.copy(memory, into);
  }

  release(memory: MetalBuffer): void {
    this.#addon.release(memory);
  }

  run(label: string, passes: readonly BoundPass<MetalBuffer>[]): Promise<number> {
    return runAroundCoreImage(this.#addon, passes, (ours) => this.#runKernels(label, ours));
  }

  async traceTo<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
    this.#startTrace(path);
    try {
      return await work();
    } finally {
      this.#addon.stopTrace();
    }
  }

  #startTrace(path: string): void {
    let reason = 'start Tintype with MTL_CAPTURE_ENABLED=1 in its environment';
    try {
      if (this.#addon.startTrace(path)) return;
    } catch (error) {
      reason = reasonOf(error);
    }
    throw new TintypeError(`Metal cannot record a trace: ${reason}.`);
  }

  async #runKernels(label: string, passes: readonly BoundPass<MetalBuffer>[]): Promise<number> {
    const encoded = await Promise.all(
      passes.map(async (bound) => [bound.pass.group, await this.#encode(bound)] as const),
    );
    const nodes: { label: string; passes: AddonPass[] }[] = [];
    for (const [group, pass] of encoded) {
      const last = nodes.at(-1);
      if (last?.label === group) last.passes.push(pass);
      else nodes.push({ label: group, passes: [pass] });
    }
    try {
      return await this.#inFlight(() => this.#addon.run({ label, nodes }));
    } catch (error) {
      throw failure('Metal did not finish a frame', error);
    }
  }

  async #encode({ pass, inputs, target }: BoundPass<MetalBuffer>): Promise<AddonPass> {
    const { uniforms, uniformsIndex, buffers, ...grid } = dispatchOf(
      pass,
      inputs.map((memory, index) => ({ memory, label: pass.inputs[index]?.label ?? '' })),
      { memory: target, label: pass.target.label },
    );
    return {
      ...grid,
      label: pass.label,
      pipeline: await this.compiler.for(pass),
      bindings: [
        { index: uniformsIndex, label: `${pass.label}: parameters`, memory: bytesOf(uniforms) },
        ...buffers.map(({ index, memory }) => ({ index, ...memory })),
      ],
    };
  }
}
