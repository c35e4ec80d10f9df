import { LRUCache } from 'lru-cache';
import type { Rect } from '../../core/geometry.ts';
import { bytesOf, type Pixels, type Samples } from '../../core/pixels.ts';
import { checkPlanMemory } from '../../core/plan/check-memory.ts';
import type { Lowered } from '../../core/plan/lowered.ts';
import type { Plan } from '../../core/plan/pass.ts';
import { plan, type PlanOptions } from '../../core/plan/plan.ts';
import type { Backend, BoundPass } from './backend.ts';
import { BufferStore } from './buffer-store.ts';
import { choosePlan, type Choice } from './choose-plan.ts';
import { frameSamples } from './frame-samples.ts';
import { runPlan } from './run-plan.ts';
import { Turns, type Priority } from './turns.ts';

export interface FrameRequest extends Pick<
  PlanOptions,
  'region' | 'encoding' | 'planes' | 'fusion'
> {
  readonly label: string;
  /** `normal` by default. The others are for previews, which may run unfused: see `choosePlan`. */
  readonly priority?: Priority | undefined;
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
  /** When its turn came, with all its passes compiled, by `performance.now()`. */
  readonly began: number;
  /** What the passes took, without planning or waiting. */
  readonly milliseconds: number;
}

/** Enough for the canvas and a screenful of thumbnails. */
const MAX_VIEWS = 128;

/** The cache, and so the plan, can change during a wait. After this many, a frame keeps its turn. */
const MAX_WAITS = 3;

/** Plans and runs frames on one back end, one at a time and the most urgent first. */
export class RenderQueue<Memory = unknown> {
  readonly backend: Backend<Memory>;
  readonly #store: BufferStore<Memory>;
  /** The values of each view's last frame. */
  readonly #views = new LRUCache<string, ReadonlySet<string>>({ max: MAX_VIEWS });
  readonly #turns = new Turns();
  readonly #underWay = new Set<Promise<RenderedFrame>>();

  constructor(backend: Backend<Memory>, cacheBytes: number) {
    this.backend = backend;
    this.#store = new BufferStore(backend, cacheBytes);
  }

  get storedBytes(): number {
    return this.#store.byteLength;
  }

  render(lowered: Lowered, request: FrameRequest): Promise<RenderedFrame> {
    const frame = this.#renderOnceCompiled(lowered, request);
    const end = (): boolean => this.#underWay.delete(frame);
    this.#underWay.add(frame);
    frame.then(end, end);
    return frame;
  }

  /** Lets go of data that no later frame will read. */
  forget(keys: readonly string[]): Promise<void> {
    return this.#turns.take('normal', () => {
      for (const key of keys) this.#store.forget(key);
      this.#store.trim();
    });
  }

  /** Frees the blocks that a finished export worked in. */
  dropSpares(): Promise<void> {
    return this.#turns.take('normal', () => this.#store.dropSpares());
  }

  async clear(): Promise<void> {
    await Promise.allSettled(this.#underWay);
    await this.#turns.take('normal', () => {
      this.#views.clear();
      this.#store.clear();
    });
  }

  /** A frame gives up its turn while its passes compile, so that no other waits for them. */
  async #renderOnceCompiled(lowered: Lowered, request: FrameRequest): Promise<RenderedFrame> {
    for (let waits = 0; ; waits++) {
      const outcome = await this.#turns.take(request.priority ?? 'normal', async () => {
        const { plan: planned, compiling } = this.#choose(lowered, request);
        if (compiling && waits < MAX_WAITS) return { compiling };
        return { frame: await this.#run(lowered, request, planned) };
      });
      if (outcome.frame) return outcome.frame;
      await outcome.compiling;
    }
  }

  #choose(lowered: Lowered, request: FrameRequest): Choice {
    const { view, fromScratch, watcher, priority = 'normal' } = request;
    const unchanged = view === undefined ? undefined : this.#views.get(view);
    const cached = (key: string): Rect | undefined => this.#store.rectOf(key);
    const options = fromScratch ? request : { ...request, cached, unchanged };
    const fused = plan(lowered, options);
    const { compiler } = this.backend;
    if (!compiler) return { plan: fused };
    // A capture is of the passes that the frame settles into.
    return choosePlan(compiler, watcher ? 'normal' : priority, fused, () =>
      plan(lowered, { ...options, fusion: false }),
    );
  }

  async #run(lowered: Lowered, request: FrameRequest, planned: Plan): Promise<RenderedFrame> {
    const began = performance.now();
    const { label, view, watcher } = request;
    checkPlanMemory(planned);
    if (view !== undefined) this.#advance(view, planned.keys);

    const { rect: region, channels, depth } = planned.output;
    const { width, height } = region;
    const data = request.into ?? frameSamples(depth, width * height * channels);
    const runPasses = (passes: readonly BoundPass<Memory>[]): Promise<number> =>
      watcher?.(this.backend, passes, { lowered, request, plan: planned }) ??
      this.backend.run(label, passes);
    const run = { into: bytesOf(data), keepResults: view !== undefined, runPasses };
    const milliseconds = await runPlan(this.backend, this.#store, planned, run);
    return { width, height, channels, depth, data, region, plan: planned, began, milliseconds };
  }

  /**
   * What an edit has outdated is written over by this frame. A drag then cycles through the same few
   * blocks, where it would otherwise fault in new memory and push useful results out.
   */
  #advance(view: string, keys: ReadonlySet<string>): void {
    const previous = this.#views.get(view) ?? [];
    for (const key of previous) if (!keys.has(key)) this.#store.forget(key);
    this.#views.set(view, keys);
  }
}
