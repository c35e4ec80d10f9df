import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { copyFile, mkdtemp } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { MetalAddon } from '../../../src/engine/backends/metal/addon.ts';
import { hasClang } from '../clang.ts';
import { buildAddon, kernelTools } from './build.ts';
import { parseLines, type EventType, type MetalEvent } from './events.ts';

/** Tests that need it skip elsewhere. */
export const hasStandIn: boolean =
  hasClang && process.platform === 'linux' && process.arch === 'x64';

/** Each can be changed at any time, for any process. `undefined` and `false` clear one. */
export interface Settings {
  /** Milliseconds that a pipeline takes to make. `Infinity` holds it until this is lowered. */
  readonly compileDelay?: number | undefined;
  /** Likewise for a command buffer, before its kernels run. */
  readonly frameDelay?: number | undefined;
  /** The GPU time that a command buffer claims, in place of the time that it took. */
  readonly reportedMilliseconds?: number | undefined;
  /** For tests that only count: no kernel is compiled or run, so every byte of a result is 255. */
  readonly skipKernels?: boolean;
  /** Of pipelines made from now on. It is otherwise 1024. */
  readonly maxThreadsPerThreadgroup?: number | undefined;
  readonly noDevice?: boolean;
  /** As over SSH. */
  readonly noDefaultDevice?: boolean;
  readonly outOfMemory?: boolean;
  /** Every source is refused with this. */
  readonly compileError?: string | undefined;
  /** Every command buffer writes rubbish, and fails with this. */
  readonly frameError?: string | undefined;
}

let built: Promise<[string, object]> | undefined;

/** The real addon on a stand-in Mac. Each has its own copy, and so its own device, settings and log. */
export class StandInMetal {
  readonly folder: string;
  readonly addonPath: string;

  static async create(settings: Settings = {}): Promise<StandInMetal> {
    const [addon, tools] = await (built ??= Promise.all([buildAddon(), kernelTools()]));
    const metal = new StandInMetal(await mkdtemp(join(tmpdir(), 'tintype-metal-')));
    await copyFile(addon, metal.addonPath);
    metal.set({ ...tools, ...settings });
    return metal;
  }

  private constructor(folder: string) {
    this.folder = folder;
    this.addonPath = join(folder, 'tintype_metal.node');
    mkdirSync(join(folder, 'settings'));
    writeFileSync(join(folder, 'log'), '');
  }

  /** Loaded into this process. */
  get addon(): MetalAddon {
    return createRequire(import.meta.url)(this.addonPath) as MetalAddon;
  }

  set(settings: Settings): void {
    for (const [name, value] of Object.entries(settings)) {
      const path = join(this.folder, 'settings', name);
      if (value === undefined || value === false) {
        rmSync(path, { force: true });
      } else {
        writeFileSync(`${path}.draft`, String(value));
        renameSync(`${path}.draft`, path);
      }
    }
  }

  /** All that has happened so far, or only the events of some types. */
  events<Type extends EventType = EventType>(...types: readonly Type[]): MetalEvent<Type>[] {
    const all = parseLines<MetalEvent<Type>>(readFileSync(join(this.folder, 'log'), 'utf8'));
    return types.length === 0 ? all : all.filter(({ type }) => types.includes(type));
  }

  liveBuffers(pid: number = process.pid): number {
    const own = this.events('buffer-made', 'buffer-freed').filter((event) => event.pid === pid);
    return own.reduce((count, { type }) => count + (type === 'buffer-made' ? 1 : -1), 0);
  }

  /** Objective-C objects and blocks. */
  liveObjects(pid: number = process.pid): number {
    return readFileSync(join(this.folder, `census-${pid}`)).readInt32LE();
  }

  /** Throws if any process broke a rule, even one that the product carried on without. */
  close(): void {
    const complaints = this.events('violation').map(({ complaint }) => complaint);
    rmSync(this.folder, { recursive: true, maxRetries: 3 });
    if (complaints.length > 0) throw new Error(`Metal was misused: ${complaints.join('; ')}`);
  }
}
