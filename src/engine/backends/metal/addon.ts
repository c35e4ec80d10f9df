import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { CoreImageArgument } from '../../../core/kernels/core-image-call.ts';
import { failure, MetalFailure } from '../metal-failure.ts';

// The shapes that native/metal reads.

/** An Objective-C object, kept until it is released or collected. */
export interface Handle<Kind extends string> {
  /** Never set: it only carries the type. */
  readonly kind?: Kind;
}

export type MetalBuffer = Handle<'buffer'>;
export type Bytes = MetalBuffer | Uint8Array;

export interface AddonPass {
  readonly label: string;
  readonly pipeline: Handle<'pipeline'>;
  /** Bytes of JavaScript's own are copied. Up to 4 KB need no buffer, and so have no label. */
  readonly bindings: readonly { index: number; label: string; memory: Bytes }[];
  readonly threadgroups: readonly [number, number];
  readonly threadsPerThreadgroup: readonly [number, number];
}

/** One command buffer. Its debug groups nest as it does. */
export interface AddonFrame {
  readonly label: string;
  readonly nodes: readonly { readonly label: string; readonly passes: readonly AddonPass[] }[];
}

export interface GpuAddon {
  /** Throws if there is no device. */
  deviceName(): string;
  allocate(byteLength: number): MetalBuffer;
  /** As many bytes as the shorter holds. */
  copy(from: Bytes, to: Bytes): void;
  release(handle: Handle<string>): void;
  compile(program: {
    source: string;
    functionName: string;
    label: string;
  }): Promise<Handle<'pipeline'>>;
  /** Resolves to the milliseconds that the GPU took. */
  run(frame: AddonFrame): Promise<number>;
  /** False if the process was not started with capture enabled. */
  startTrace(path: string): boolean;
  stopTrace(): void;
}

/** Read in place, so the memory must outlast the image that is made from it. */
export interface Bitmap {
  readonly key: string;
  readonly memory: Bytes;
  readonly width: number;
  readonly height: number;
  readonly repeatsEdges: boolean;
}

/** From the bottom left. */
export type Bounds = readonly [x: number, y: number, width: number, height: number];

export interface CoreImageAddon extends Pick<GpuAddon, 'release'> {
  listFilters(): unknown[];
  filterImage(name: string, inputs: (Bitmap | CoreImageArgument)[]): Promise<Handle<'image'>>;
  openImage(path: string): Promise<Handle<'image'>>;
  describeImage(image: Handle<'image'>): {
    extent: Bounds;
    properties?: Readonly<Record<string, unknown>>;
  };
  renderImage(image: Handle<'image'>, bounds: Bounds, into: Bytes): Promise<unknown>;
}

export type MetalAddon = GpuAddon & CoreImageAddon;

const BUILT = new URL('../../../../native/metal/build/Release/tintype_metal.node', import.meta.url);

/** Where this machine's addon belongs. Only a Mac builds one, so tests elsewhere name their own. */
export function metalAddonPath(): string | undefined {
  const own = process.platform === 'darwin' ? fileURLToPath(BUILT) : undefined;
  return process.env['TINTYPE_METAL_ADDON'] || own;
}

export function loadMetalAddon(path: string | undefined = metalAddonPath()): MetalAddon {
  if (!path || !existsSync(path)) {
    throw new MetalFailure('The Metal addon did not build: "npm run build" says why.');
  }
  try {
    return createRequire(import.meta.url)(path) as MetalAddon;
  } catch (error) {
    throw failure('The Metal addon did not load', error);
  }
}

/** Core Image needs no working Metal back end, only the addon. */
export function findCoreImage(path?: string): CoreImageAddon | undefined {
  try {
    return loadMetalAddon(path);
  } catch {
    return undefined;
  }
}
