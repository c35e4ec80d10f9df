import { setTimeout } from 'node:timers/promises';
import type {
  AddonFrame,
  AddonPass,
  Bytes,
  GpuAddon,
  Handle,
} from '../../src/engine/backends/metal/addon.ts';
import { compilePrograms, executableOf } from './compile-sources.ts';
import type { Program } from './compile-sources.ts';
import { exchange } from './runners.ts';

/** Sources that arrive within this many milliseconds are compiled together. */
const GATHERING = 100;

/**
 * In place of the addon: it compiles the very text that Metal would get, as C++, and runs it over
 * its thread grid with the bytes and indices that it is given.
 */
export class StandInGpu implements GpuAddon {
  readonly compiled: (Program & { label: string })[] = [];
  readonly frames: AddonFrame[] = [];
  /** The buffers that have not been released. */
  readonly buffers: Map<object, Uint8Array> = new Map();
  trace: string | undefined;
  #batch: { programs: Program[]; done: Promise<void> } | undefined;

  deviceName(): string {
    return 'Stand-in GPU';
  }

  /** Full of NaN, so that reading what no pass wrote shows. */
  allocate(byteLength: number): Handle<'buffer'> {
    const handle = {};
    this.buffers.set(handle, new Uint8Array(byteLength).fill(0xff));
    return handle;
  }

  bytesOf(memory: Bytes): Uint8Array {
    const bytes = memory instanceof Uint8Array ? memory : this.buffers.get(memory);
    if (!bytes) throw new Error('an object was used after its release');
    return bytes;
  }

  copy(from: Bytes, to: Bytes): void {
    this.bytesOf(to).set(this.bytesOf(from).subarray(0, this.bytesOf(to).length));
  }

  release(handle: Handle<string>): void {
    this.buffers.delete(handle);
  }

  async compile(program: Program & { label: string }): Promise<Handle<'pipeline'>> {
    this.compiled.push(program);
    const programs = this.#batch?.programs ?? [];
    programs.push(program);
    this.#batch ??= {
      programs,
      done: setTimeout(GATHERING).then(() => {
        this.#batch = undefined;
        return compilePrograms(programs);
      }),
    };
    await this.#batch.done;
    return executableOf(program) as Handle<'pipeline'>;
  }

  async run(frame: AddonFrame): Promise<number> {
    const start = performance.now();
    this.frames.push(frame);
    for (const pass of frame.nodes.flatMap(({ passes }) => passes)) await this.dispatch(pass);
    return performance.now() - start;
  }

  async dispatch({
    pipeline,
    bindings,
    threadgroups,
    threadsPerThreadgroup,
  }: AddonPass): Promise<void> {
    const { path, name } = pipeline as ReturnType<typeof executableOf>;
    const words = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);
    const buffers = bindings
      .map(({ index, memory }) => ({ index, bytes: this.bytesOf(memory) }))
      .sort((a, b) => a.index - b.index);
    const input = Buffer.concat([
      Buffer.from(name),
      words(threadgroups[0] * threadsPerThreadgroup[0], threadgroups[1] * threadsPerThreadgroup[1]),
      words(buffers.length),
      ...buffers.flatMap(({ index, bytes }) => [words(index, bytes.length), bytes]),
    ]);
    const length = buffers.reduce((sum, { bytes }) => sum + bytes.length, 0);
    const stdout = await exchange(path, input, length);
    let offset = 0;
    for (const { bytes } of buffers) bytes.set(stdout.subarray(offset, (offset += bytes.length)));
  }

  startTrace(path: string): boolean {
    this.trace = path;
    return true;
  }

  stopTrace(): void {
    this.trace = undefined;
  }
}
