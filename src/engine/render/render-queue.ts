import type { Rect } from '../../core/geometry.ts';
import { bytesOf } from '../../core/pixels.ts';
import type { Pixels, Samples } from '../../core/pixels.ts';
import type { Lowered } from '../../core/plan/lower.ts';
import type { Plan } from '../../core/plan/pass.ts';
import { plan } from '../../core/plan/plan.ts';
import type { PlanOptions } from '../../core/plan/plan.ts';
import type { Backend, BoundPass } from '../backends/backend.ts';
import { BufferStore } from './buffer-store.ts';
import { frameSamples } from './frame-samples.ts';
import { runPlan } from './run-plan.ts';

export interface FrameRequest extends Pick<
  PlanOptions,
  'region' | 'encoding' | 'planes' | 'fusion'
> {
  readonly label: string;
  /**
   * Names a series of frames that differ only by edits, such as one photo on the canvas. Each keeps
   * the results that the next could start from. A frame without one keeps nothing.
   */
  readonly view?: string;
  /** Where to put the samples, rather than in a new array. */
  readonly into?: Samples;
  /** Computes everything, as if nothing were cached. */
  readonly fromScratch?: boolean | undefined;
  /** The label of the whole picture, where this frame is one band of it. */
  readonly bandOf?: string;
  readonly watcher?: FrameWatcher | undefined;
}

export interface WatchedFrame {
  readonly lowered: Lowered;
  readonly request: FrameRequest;
  readonly plan: Plan;
}

/** Runs a frame's passes in its own way, and resolves to the milliseconds that they took. */
export type FrameWatcher = <Memory>(
  backend: Backend<Memory>,
  passes: readonly BoundPass<Memory>[],
  frame: WatchedFrame,
) => Promise<number>;

export interface RenderedFrame extends Pixels {
  readonly region: Rect;
  readonly plan: Plan;
  /** What the passes took, without planning or waiting. */
  readonly milliseconds: number;
}

/** Enough for the canvas and a screenful of thumbnails. */
const MAX_VIEWS = 128;

/** Plans and runs frames on one back end, one at a time and in the order that they are asked for. */
export class RenderQueue<Memory = unknown> {
  readonly backend: Backend<Memory>;
  readonly #store: BufferStore<Memory>;
  /** The values of each view's last frame, least recent first. */
  readonly #views = new Map<string, ReadonlySet<string>>();
  #tail: Promise<unknown> = Promise.resolve();

  constructor(backend: Backend<Memory>, cacheBytes: number) {
    this.backend = backend;
    this.#store = new BufferStore(backend, cacheBytes);
  }

  get storedBytes(): number {
    return this.#store.byteLength;
  }

  render(lowered: Lowered, request: FrameRequest): Promise<RenderedFrame> {
    return this.#inTurn(async () => {
      const { label, view, fromScratch, watcher } = request;
      const unchanged = view === undefined ? undefined : this.#views.get(view);
      const cached = (key: string): Rect | undefined => this.#store.rectOf(key);
      const planned = plan(lowered, fromScratch ? request : { ...request, cached, unchanged });
      if (view !== undefined) this.#advance(view, planned.keys);

      const { rect, channels, depth } = planned.output;
      const data = request.into ?? frameSamples(depth, rect.width * rect.height * channels);
      const runPasses = (passes: readonly BoundPass<Memory>[]): Promise<number> =>
        watcher?.(this.backend, passes, { lowered, request, plan: planned }) ??
        this.backend.run(label, passes);
      const run = { into: bytesOf(data), keepResults: view !== undefined, runPasses };
      const milliseconds = await runPlan(this.backend, this.#store, planned, run);
      const { width, height } = rect;
      return { width, height, channels, depth, data, region: rect, plan: planned, milliseconds };
    });
  }

  /** Lets go of data that no later frame will read. */
  forget(keys: readonly string[]): Promise<void> {
    return this.#inTurn(() => {
      for (const key of keys) this.#store.forget(key);
      this.#store.trim();
    });
  }

  /** Frees the blocks that a finished export worked in. */
  dropSpares(): Promise<void> {
    return this.#inTurn(() => this.#store.dropSpares());
  }

  clear(): Promise<void> {
    return this.#inTurn(() => {
      this.#views.clear();
      this.#store.clear();
    });
  }

  #inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#tail.then(work);
    this.#tail = result.catch(() => undefined);
    return result;
  }

  /**
   * What an edit has outdated is written over by this frame. A drag then cycles through the same few
   * blocks, where it would otherwise fault in new memory and push useful results out.
   */
  #advance(view: string, keys: ReadonlySet<string>): void {
    const previous = this.#views.get(view) ?? [];
    this.#views.delete(view);
    for (const key of previous) if (!keys.has(key)) this.#store.forget(key);
    this.#views.set(view, keys);
    const [oldest] = this.#views.keys();
    if (oldest !== undefined && this.#views.size > MAX_VIEWS) this.#views.delete(oldest);
  }
}
