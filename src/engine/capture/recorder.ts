import type { BackendStatus } from '../../core/backend-status.ts';
import { linearValues } from '../../core/capture/linear-values.ts';
import { pictureOf, withinBudget } from '../../core/capture/picture.ts';
import type {
  Capture,
  CapturedFrame,
  CapturedPass,
  CapturedPicture,
} from '../../core/capture/schema.ts';
import { skippedPasses } from '../../core/capture/skipped-passes.ts';
import { metalSourceOf } from '../../core/codegen/metal-source.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { byteLengthOf } from '../../core/kernels/layout.ts';
import { explainGraph, explainPass } from '../../core/plan/explain.ts';
import type { PlannedBuffer } from '../../core/plan/pass.ts';
import type { Backend, BoundPass } from '../backends/backend.ts';
import { readShader } from '../backends/shader-files.ts';
import type { FrameWatcher, WatchedFrame } from '../render/render-queue.ts';

/** For all of a capture's pictures, however many frames it has and however large they are. */
const PICTURE_BYTES = 24e6;

/** Makes a capture of the frames that it is asked to watch. */
export class Recorder {
  readonly #created = new Date().toISOString();
  readonly #frames: CapturedFrame[] = [];
  readonly #passes: CapturedPass[] = [];
  readonly #sources = new Map<string, number>();
  readonly #pictureIndices = new Map<string, number>();
  #pictures: CapturedPicture[] = [];
  #firstFrameTime: number | undefined;

  /** Runs the passes of a frame of `document` one at a time, to time each and see what it wrote. */
  watch(document: TintypeDocument): FrameWatcher {
    return (backend, bound, frame) => this.#record(backend, bound, frame, document);
  }

  /** The frames so far. */
  toCapture(name: string, { name: backend, device }: BackendStatus): Capture {
    return {
      name,
      created: this.#created,
      backend: { name: backend, device },
      frames: [...this.#frames],
      passes: [...this.#passes],
      sources: [...this.#sources.keys()],
      pictures: [...this.#pictures],
    };
  }

  async #record<Memory>(
    backend: Backend<Memory>,
    bound: readonly BoundPass<Memory>[],
    { lowered, request, plan }: WatchedFrame,
    document: TintypeDocument,
  ): Promise<number> {
    const began = performance.now();
    const linear = linearValues(lowered.picture.value);
    const pictures = new Map<string, number>();
    const photograph = (buffer: PlannedBuffer, memory: Memory): void => {
      const { key, layout } = buffer;
      const isLinear = layout === plan.output ? layout.depth === 32 : linear.has(key);
      pictures.set(key, this.#pictureOf(backend, buffer, memory, isLinear));
    };

    // Before anything runs, since a later pass may be writing over a cached result.
    const cached = new Map<string, PlannedBuffer>();
    for (const { pass, inputs } of bound) {
      for (const [index, memory] of inputs.entries()) {
        const buffer = pass.inputs[index];
        if (buffer?.origin.kind !== 'cache') continue;
        cached.set(buffer.key, buffer);
        photograph(buffer, memory);
      }
    }

    const times = new Map<string, { start: number; milliseconds: number }>();
    let elapsed = 0;
    for (const each of bound) {
      const milliseconds = await backend.run(request.label, [each]);
      times.set(each.pass.target.key, { start: elapsed, milliseconds });
      elapsed += milliseconds;
      photograph(each.pass.target, each.target);
    }

    // The cache may hold more of a result than this frame would have computed.
    const skipped = skippedPasses(lowered, request, plan).map((pass) => {
      return { ...pass, target: cached.get(pass.target.key) ?? pass.target };
    });
    const all = [...skipped, ...plan.passes];
    const passes = all.map((pass): CapturedPass => {
      const { key, ...explained } = explainPass(pass, all);
      return {
        ...explained,
        frame: this.#frames.length,
        group: pass.group,
        cache: times.has(key) ? 'miss' : 'hit',
        ...(times.get(key) ?? { start: 0, milliseconds: 0 }),
        source: indexIn(this.#sources, metalSourceOf(pass, readShader)),
        picture: pictures.get(key),
      };
    });
    this.#passes.push(...passes);
    this.#frames.push({
      label: request.label,
      start: began - (this.#firstFrameTime ??= began),
      milliseconds: elapsed,
      region: plan.region,
      ...explainGraph(document, plan),
    });
    return elapsed;
  }

  /** A result that several frames read is downloaded and stored once. */
  #pictureOf<Memory>(
    backend: Backend<Memory>,
    { key, layout }: PlannedBuffer,
    memory: Memory,
    linear: boolean,
  ): number {
    const identity = JSON.stringify([key, layout]);
    if (!this.#pictureIndices.has(identity)) {
      const bytes = new Uint8Array(byteLengthOf(layout));
      backend.download(memory, bytes);
      const picture = pictureOf(layout, bytes, linear);
      this.#pictures = withinBudget([...this.#pictures, picture], PICTURE_BYTES);
    }
    return indexIn(this.#pictureIndices, identity);
  }
}

/** Numbers entries in the order that they are first seen. */
function indexIn(indices: Map<string, number>, entry: string): number {
  const index = indices.get(entry) ?? indices.size;
  indices.set(entry, index);
  return index;
}
