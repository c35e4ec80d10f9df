import { totalmem } from 'node:os';
import { resolve } from 'node:path';
import type { DocumentInfo } from '../core/api/documents.ts';
import { checkDocument } from '../core/graph/parse.ts';
import { PHOTO } from '../core/filters/input/source.ts';
import type { ResourceKind } from '../core/filters/needs.ts';
import { ancestryOf } from '../core/graph/graph.ts';
import { needsSlowResource } from '../core/graph/needs.ts';
import { filePathsOf } from '../core/graph/paths.ts';
import type { TintypeDocument } from '../core/document/schema.ts';
import { photoDocument } from '../core/graph/recipe.ts';
import type { LutResult } from '../core/lut/write-cube.ts';
import { explain, type Explanation } from '../core/plan/explain.ts';
import { GAIN_MAP } from '../core/plan/lower-hdr.ts';
import { plan } from '../core/plan/plan.ts';
import type { Suggestion } from '../core/stack/goals.ts';
import type { FrameFile } from '../core/graph/stack-document.ts';
import { isClip } from './codecs/clips.ts';
import type { Backend } from './render/backend.ts';
import { chooseBackend } from './backends/choose.ts';
import { checkFrames, checkNodeId, checkOptions, checkPath } from './check-arguments.ts';
import { resolveTarget } from './codecs/target.ts';
import { exportLut } from './export/export-lut.ts';
import { exportPicture } from './export/export-picture.ts';
import { inPlainWords } from './files/file-error.ts';
import { Forecast } from './render/forecast.ts';
import { RenderQueue } from './render/render-queue.ts';
import { stackFiles } from './export/export-stack.ts';
import { stage } from './job.ts';
import { CacheFolder } from './resources/cache-folder.ts';
import { renditionFor } from './resources/hdr.ts';
import { Resolver } from './resources/resolver.ts';
import { alignStack, suggestForStack } from './resources/stack-alignment.ts';
import type {
  BackendStatus,
  ClipRequest,
  ClipResult,
  EngineOptions,
  ExportRequest,
  ExportResult,
  Frame,
  JobControls,
  PictureInfo,
  RenderOptions,
  StackRequest,
  StackResult,
} from './types.ts';
import { exportClip } from './export/export-clip.ts';

const DEFAULT_CACHE_BYTES = Math.min(2 ** 30, totalmem() / 8);

/** Of an export's progress, where the document has a slow resource to make. */
const SLOW_SHARE = 0.8;

/** Renders and exports documents. Calls may overlap: previews run between an export's bands. */
export class Engine {
  readonly #queue: RenderQueue;
  readonly #resolver: Resolver;
  readonly #forecast: Forecast;
  readonly #underWay = new Set<Promise<unknown>>();

  static async create(options: EngineOptions = {}): Promise<Engine> {
    const { backend, cacheBytes = DEFAULT_CACHE_BYTES } = checkOptions('engine', options);
    const folder = options.cacheFolder ? new CacheFolder(options.cacheFolder) : undefined;
    return new Engine(new RenderQueue(await chooseBackend(backend), cacheBytes), folder);
  }

  private constructor(queue: RenderQueue, folder: CacheFolder | undefined) {
    this.#queue = queue;
    this.#resolver = new Resolver(queue, { folder });
    this.#forecast = new Forecast(queue.backend);
  }

  get status(): BackendStatus {
    return this.#queue.backend.status;
  }

  /** @internal Absent where the back end cannot write an Xcode trace. */
  get traceTo(): Backend['traceTo'] {
    const { backend } = this.#queue;
    return backend.traceTo?.bind(backend);
  }

  /** Decodes a picture file, and keeps it for the frames that follow. */
  describe(path: string): Promise<PictureInfo> {
    return this.#call(async () => {
      checkPath(path);
      if (await isClip(path)) return this.#resolver.clips.describe(path);
      return (await this.#resolver.lower(photoDocument(path))).file!.info;
    });
  }

  /** @internal What `render` would say of the whole picture, found by lowering alone. */
  describeDocument(document: TintypeDocument, options: RenderOptions): Promise<DocumentInfo> {
    return this.#callOn(document, async (checked) => {
      const { lowered } = await this.#resolver.lower(checked, options);
      return { fullSize: lowered.picture.size };
    });
  }

  /** @internal Drops a decoded picture that will not be wanted again. */
  forget(path: string): void {
    for (const { name } of [PHOTO, GAIN_MAP])
      this.#resolver.cache.forget(`${name} ${resolve(path)}\0`);
  }

  /** @internal Compiles, in the background, what a new photo's sliders will need. */
  expectPreviews(): void {
    this.#forecast.expect();
  }

  render(document: TintypeDocument, given: RenderOptions = {}): Promise<Frame> {
    return this.#callOn(document, async (checked) => {
      const options = checkOptions('render', given);
      const { output = checked.output, scale = 1, region, profile = 'srgb', depth = 8 } = options;
      const hdr = options.hdr || checked.hdr;
      const { file, ...resolved } = await this.#resolver.lower(checked, { ...options, hdr });
      const lowered = renditionFor(resolved, { ...options, hdr: options.hdr ?? checked.hdr });
      const { plan: planned, ...frame } = await this.#queue.render(lowered, {
        label: 'Preview',
        priority: options.priority,
        view: JSON.stringify([output, scale, file?.path, depth]),
        region,
        encoding: { profile, depth, alpha: 'always' },
        fromScratch: options.fromScratch,
        fusion: options.fusion,
        watcher: options.recorder?.watch({ ...checked, output }),
      });
      if (options.priority === 'interactive') this.#forecast.expect(checked, lowered.picture);
      return { ...frame, fullSize: planned.fullSize, notices: lowered.notices ?? [] };
    });
  }

  /** Writes the document's output at full size. The file appears whole or not at all. */
  export(
    document: TintypeDocument,
    path: string,
    given: ExportRequest = {},
  ): Promise<ExportResult> {
    return this.#callOn(document, async (checked) => {
      checkPath(path);
      const request = { hdr: checked.hdr, ...checkOptions('export', given) };
      const share = checked.nodes.some(needsSlowResource) ? SLOW_SHARE : 0;
      const anySize = { width: 1, height: 1 };
      // What is wrong with the target is said before the long work.
      if (share > 0) await resolveTarget(path, request, undefined, anySize, filePathsOf(checked));
      const [signal, hdr] = [request.signal, request.hdr || checked.hdr];
      const resolved = await this.#resolver.lower(checked, { ...stage(request, 0, share), hdr });
      const at = (scale: number) => this.#resolver.lower(checked, { scale, signal, hdr });
      const rest = { ...request, ...stage(request, share, 1) };
      return exportPicture(this.#queue, checked, { ...resolved, at }, path, rest);
    });
  }

  /** Writes what the document does to colours as a `.cube` file, and names the nodes left out. */
  exportLut(
    document: TintypeDocument,
    path: string,
    request: Pick<ExportRequest, 'force' | 'signal'> = {},
  ): Promise<LutResult> {
    return this.#callOn(document, (checked) => {
      checkPath(path);
      return exportLut(this.#resolver, checked, path, checkOptions('write', request));
    });
  }

  /** Writes every frame of the document's clip, with its sound, as `export` writes one. */
  exportClip(
    document: TintypeDocument,
    path: string,
    request: ClipRequest = {},
  ): Promise<ClipResult> {
    return this.#callOn(document, (checked) => {
      checkPath(path);
      return exportClip(this.#queue, checked, path, checkOptions('clip', request));
    });
  }

  /** Aligns pictures or a clip's frames, merges them into one, and writes that as `export` does. */
  stack(
    frames: readonly FrameFile[],
    path: string,
    request: StackRequest = {},
  ): Promise<StackResult> {
    return this.#call(() => {
      checkFrames(frames);
      checkPath(path);
      return stackFiles(this, frames, path, checkOptions('stack', request));
    });
  }

  /** The document with the alignments of a stack node saved in it, so that it is never aligned again. */
  alignStack(
    document: TintypeDocument,
    node: string,
    controls: JobControls = {},
  ): Promise<TintypeDocument> {
    return this.#callOn(document, (checked) => {
      checkNodeId(node);
      return alignStack(this.#resolver, checked, node, checkOptions('job', controls));
    });
  }

  /** @internal What a stack's frames seem to have been shot for. */
  suggestStack(document: TintypeDocument, node: string): Promise<Suggestion | undefined> {
    return this.#callOn(document, (checked) => suggestForStack(this.#resolver, checked, node));
  }

  /** @internal Makes the slow resources of a node and its inputs, or their drafts, for previews to show. */
  prepare(
    document: TintypeDocument,
    output: string,
    request: JobControls & { readonly draft?: boolean } = {},
  ): Promise<void> {
    return this.#callOn(document, async (checked) => {
      const upstream = ancestryOf(checked, output);
      const nodes = checked.nodes.filter(({ id }) => upstream.has(id));
      await this.#resolver.lower({ ...checked, nodes }, { ...request, output });
    });
  }

  /** @internal A resource of the document's output, such as the faces in it. */
  measure<Result, Args>(
    document: TintypeDocument,
    kind: ResourceKind<Result, Args>,
    args: Args,
  ): Promise<Result> {
    return this.#callOn(document, (checked) => this.#resolver.measure(checked, kind, args));
  }

  /** How the whole picture would be rendered with nothing cached. */
  explain(document: TintypeDocument): Promise<Explanation> {
    return this.#callOn(document, async (checked) => {
      const { lowered, file } = await this.#resolver.lower(checked, { hdr: checked.hdr });
      const { profile = 'srgb', depth = 8 } = file?.info ?? {};
      return explain(checked, plan(lowered, { encoding: { profile, depth, alpha: 'if-needed' } }));
    });
  }

  /** Frees the engine's memory, once the calls under way have ended, however they end. */
  async close(): Promise<void> {
    await Promise.allSettled(this.#underWay);
    await this.#resolver.clear();
    await this.#queue.clear();
  }

  /** What every call goes through, so that `close` can wait for it. */
  async #call<Result>(work: () => Promise<Result>): Promise<Result> {
    const running = work();
    this.#underWay.add(running);
    try {
      return await running;
    } catch (error) {
      throw inPlainWords(error);
    } finally {
      this.#underWay.delete(running);
    }
  }

  /** The one way in for a program's documents. */
  #callOn<Result>(
    document: TintypeDocument,
    work: (checked: TintypeDocument) => Promise<Result>,
  ): Promise<Result> {
    return this.#call(async () => work(checkDocument(document)));
  }
}
