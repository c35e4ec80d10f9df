import type { GraphNode, TintypeDocument } from '../../core/document/schema.ts';
import { findFilter } from '../../core/filters/catalogue.ts';
import type { Need, ResourceKind } from '../../core/filters/needs.ts';
import { withRunningClocks } from '../../core/graph/clock.ts';
import { mainSourcePathOf } from '../../core/graph/graph.ts';
import { needsOf, needsSlowResource } from '../../core/graph/needs.ts';
import { originOf } from '../../core/graph/photo.ts';
import { Lowering, type LowerOptions } from '../../core/plan/lower.ts';
import { StandardRendition } from '../../core/plan/lower-hdr.ts';
import { Clips } from '../codecs/clips.ts';
import { stage, type JobControls } from '../job.ts';
import type { RenderQueue } from '../render/render-queue.ts';
import { WorkCache } from '../work-cache.ts';
import type { CacheFolder } from './cache-folder.ts';
import { renditionsOf } from './hdr.ts';
import type { Provider, Request, Resolved, Tools } from './provider.ts';
import { PROVIDERS } from './providers.ts';
import type { Steadier } from './steadier.ts';
import { fileOf, Subjects } from './subject.ts';

const MEMORY_BUDGET = 768 * 2 ** 20;

export interface ResolverOptions {
  readonly folder?: CacheFolder | undefined;
  /** For one run through a clip, in which no frame is wanted twice. */
  readonly steadier?: Steadier;
  /** These come before the usual ones. */
  readonly providers?: readonly Provider[];
}

export interface ResolveOptions
  extends Partial<LowerOptions>, JobControls, Pick<Request, 'standIns' | 'atOnce'> {
  /** The frame is the canvas's. While `dragging`, what comes from a node's input keeps its last value. */
  readonly canvas?: 'resting' | 'dragging' | undefined;
  /** Gives both renditions of a photo that is edited in HDR. */
  readonly hdr?: boolean | undefined;
  /** Makes only the drafts of slow resources. */
  readonly draft?: boolean | undefined;
  /** Keeps nothing that is made from its arguments alone, such as a decoded file. */
  readonly once?: boolean;
}

interface Made {
  readonly key?: string | undefined;
  readonly result: unknown;
}

/** One document on its way to being lowered. */
interface Run {
  /** As it was given. The lowering's has its clocks set. */
  readonly document: TintypeDocument;
  readonly lowering: Lowering;
  readonly options: ResolveOptions;
  /** By what each is for: the photo, the node and the need. */
  readonly made: Map<string, Made>;
  readonly subjects: Subjects;
}

/** Finds the resources that a document needs, has each made once, and keeps them within one budget. */
export class Resolver implements Tools {
  readonly queue: RenderQueue;
  readonly clips: Clips;
  readonly cache = new WorkCache(MEMORY_BUDGET);
  readonly #options: ResolverOptions;
  /** What the canvas's last frame was made from, which other work cannot push out. */
  #onCanvas: ReadonlyMap<string, Made> = new Map();

  constructor(queue: RenderQueue, options: ResolverOptions = {}) {
    this.queue = queue;
    this.#options = options;
    const forget = (key: string): void => void queue.forget([key]);
    this.clips = new Clips(this.cache, forget, options.steadier ? 0 : undefined);
  }

  async lower(document: TintypeDocument, options: ResolveOptions = {}): Promise<Resolved> {
    const run = await this.#resolve(document, options);
    if (options.canvas) this.#onCanvas = run.made;
    const { lowering } = run;
    const { lowered, ...hdr } =
      lowering instanceof StandardRendition
        ? await renditionsOf(lowering, (kind) => this.#measure(run, kind, undefined))
        : { lowered: lowering.finish() };
    return {
      ...hdr,
      lowered,
      file: fileOf(lowering, originOf(document, options.output)?.id ?? ''),
      warnings: [...new Set(lowered.notices?.map(({ message }) => message))],
    };
  }

  readonly lowerOnce: Tools['lowerOnce'] = (document, output) =>
    this.lower(document, { output, once: true });

  /** One resource of a document's output, as a node after it would get it. */
  async measure<Result, Args>(
    document: TintypeDocument,
    kind: ResourceKind<Result, Args>,
    args: Args,
  ): Promise<Result> {
    return this.#measure(await this.#resolve(document, { lenient: true }), kind, args);
  }

  async #measure<Result, Args>(run: Run, kind: ResourceKind<Result, Args>, args: Args) {
    const node = { id: '', type: '', inputs: { image: run.lowering.document.output } };
    const need = { kind, args, from: { socket: 'image', picture: 'input' } } as const;
    return (await this.#obtain(run, node, need, {}))?.result as Result;
  }

  async clear(): Promise<void> {
    await this.clips.clear();
    this.cache.forget();
    this.#onCanvas = new Map();
  }

  async #resolve(document: TintypeDocument, options: ResolveOptions): Promise<Run> {
    const { scale = 1 } = options;
    const Kind = options.hdr ? StandardRendition : Lowering;
    const lowering = new Kind(withRunningClocks(document), { ...options, scale });
    const subjects = new Subjects(this.queue, lowering);
    const run: Run = { document, lowering, options, subjects, made: new Map() };
    await this.#supplyAll(run, lowering.output, options);
    return run;
  }

  /** Files are read side by side. The rest follow in order, and the slow ones share the progress. */
  async #supplyAll(run: Run, wire: string, controls: JobControls): Promise<void> {
    const nodes = run.lowering.waitingUnder(wire);
    const slow = nodes.filter(needsSlowResource);
    const isFirst = (node: GraphNode): boolean =>
      needsOf(node).every(([, { kind, from }]) => !from && !kind.slow);
    const quietly = { signal: controls.signal };
    await Promise.all(nodes.filter(isFirst).map((node) => this.#supply(run, node, quietly)));
    for (const node of nodes.filter((each) => !isFirst(each))) {
      const index = slow.indexOf(node);
      const share = stage(controls, index / slow.length, (index + 1) / slow.length);
      await this.#supply(run, node, index < 0 ? quietly : share);
    }
  }

  async #supply(run: Run, node: GraphNode, controls: JobControls): Promise<void> {
    const { lowering, options } = run;
    const resources: Record<string, unknown> = {};
    for (const [name, need] of lowering.needsOf(node)) {
      const photo = options.canvas && mainSourcePathOf(lowering.document, node.id);
      const purpose = JSON.stringify([photo, node.id, name, need]);
      const last = need.from?.picture === 'input' && options.canvas && this.#onCanvas.get(purpose);
      const isHeld = last && options.canvas === 'dragging';
      const made = (!isHeld && (await this.#obtain(run, node, need, controls))) || last;
      if (!made) return;
      run.made.set(purpose, made);
      resources[name] = made.result;
    }
    lowering.resources.set(node.id, resources);
    for (const wire of findFilter(node.type)?.wiresRead?.(resources) ?? [])
      await this.#supplyAll(run, wire, { signal: controls.signal });
  }

  /** Nothing if it is slow, and the caller will not wait. */
  async #obtain(
    run: Run,
    node: GraphNode,
    need: Need,
    controls: JobControls,
  ): Promise<Made | undefined> {
    const { document, options, subjects } = run;
    const { kind, args } = need;
    const { folder, steadier, providers = [] } = this.#options;
    const provider = [...providers, ...PROVIDERS].find((each) => each.kind.name === kind.name)!;
    const picture = subjects.of(node, need, provider.longEdge);
    if (need.from && !picture) return undefined;

    const { queue, clips, cache, lowerOnce } = this;
    const { standIns, atOnce } = options;
    const tools = { queue, clips, cache, lowerOnce, standIns, atOnce };
    const request = { ...tools, args, node, document, picture: picture! };
    const facts = provider.keyOf ? await provider.keyOf(request) : (JSON.stringify(args) ?? '');
    const key = `${kind.name} ${facts} ${picture?.key ?? ''}`;
    const draftKey = `draft ${key}`;
    const ready = facts !== undefined && (this.#ready(key) ?? (atOnce && this.#ready(draftKey)));
    if (ready) return ready;
    if (kind.slow && (atOnce || (options.draft && !provider.draft)))
      return provider.placeholder && { result: provider.placeholder(request) };

    const drafting = options.draft && provider.draft;
    const wanted = drafting ? draftKey : key;
    const work = async (own: JobControls): Promise<unknown> => {
      const job = { ...request, ...own, key: wanted };
      if (drafting) return drafting(job);
      const make = (): Promise<unknown> => provider.make(job);
      const version = provider.storedVersion;
      const result = await (folder && version ? folder.get(`${version} ${key}`, make) : make());
      if (!steadier || !provider.follow) return result;
      const series = JSON.stringify([node.id, need]);
      return steadier.steady(series, provider.follow, await request.picture.pixels(), result);
    };
    controls.signal?.throwIfAborted();
    const isKept = facts !== undefined && (!options.once || kind.slow || picture);
    if (!isKept) return { result: await work(controls) };
    return { key: wanted, result: await cache.get(wanted, work, controls) };
  }

  #ready(key: string): Made | undefined {
    const kept = this.cache.ready(key);
    return kept ? { key, ...kept } : [...this.#onCanvas.values()].find((made) => made.key === key);
  }
}
