import { totalmem } from 'node:os';
import type { DocumentInfo } from '../core/api/documents.ts';
import { withRunningClocks } from '../core/graph/clock.ts';
import { checkDocument } from '../core/document/parse.ts';
import { filePathsOf } from '../core/graph/paths.ts';
import type { TintypeDocument } from '../core/document/schema.ts';
import type { LutResult } from '../core/lut/write-cube.ts';
import { explain } from '../core/plan/explain.ts';
import type { Explanation } from '../core/plan/explain.ts';
import type { Lowered } from '../core/plan/lower.ts';
import { plan } from '../core/plan/plan.ts';
import type { Suggestion } from '../core/stack/goals.ts';
import type { FrameFile } from '../core/graph/stack-document.ts';
import { Assets } from './assets.ts';
import type { LoadedAssets } from './assets.ts';
import type { Backend } from './render/backend.ts';
import { chooseBackend } from './backends/choose.ts';
import { checkFrames, checkNodeId, checkOptions, checkPath } from './check-arguments.ts';
import { resolveTarget } from './codecs/target.ts';
import { exportLut } from './export/export-lut.ts';
import { exportPicture } from './export/export-picture.ts';
import { inPlainWords } from './files/file-error.ts';
import { Forecast } from './render/forecast.ts';
import { Measurer } from './render/measurer.ts';
import { RenderQueue } from './render/render-queue.ts';
import { hasStack, resolveStacks, withStackInfo } from './stack/resolve-stacks.ts';
import { stackFiles } from './export/export-stack.ts';
import { Stacks } from './stack/stacks.ts';
import type { MakeRequest } from './stack/stacks.ts';
import { stage } from './job.ts';
import { wireFeed } from './stack/wire-feed.ts';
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
import { Clips } from './codecs/clips.ts';
import { exportClip } from './export/export-clip.ts';

const DEFAULT_CACHE_BYTES = Math.min(2 ** 30, totalmem() / 8);

/** For the frames of clips that were seen last: twenty, at full HD. */
const FRAME_BUDGET = 128 * 2 ** 20;

/** Of an export's progress, where the document has a stack to make. */
const STACK_SHARE = 0.8;

/** Renders and exports documents. Calls may overlap: previews run between an export's bands. */
export class Engine {
  readonly #clips: Clips;
  readonly #assets: Assets;
  readonly #queue: RenderQueue;
  readonly #measurer: Measurer;
  readonly #forecast: Forecast;
  readonly #stacks: Stacks;
  readonly #underWay = new Set<Promise<unknown>>();

  static async create(options: EngineOptions = {}): Promise<Engine> {
    const { backend, cacheBytes = DEFAULT_CACHE_BYTES } = checkOptions('engine', options);
    return new Engine(new RenderQueue(await chooseBackend(backend), cacheBytes));
  }

  private constructor(queue: RenderQueue) {
    this.#queue = queue;
    this.#clips = new Clips(FRAME_BUDGET, (key) => void queue.forget([key]));
    this.#assets = new Assets(this.#clips);
    this.#measurer = new Measurer(queue);
    this.#forecast = new Forecast(queue.backend);
    // A frame's files are wanted once, so each is read by assets that are then dropped.
    this.#stacks = new Stacks(queue, this.#clips, (document, output) =>
      wireFeed(queue, () => this.#lower(document, { output }, new Assets(this.#clips))),
    );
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
    return this.#call(() => {
      checkPath(path);
      return this.#assets.describe(path);
    });
  }

  /** @internal What `render` would say of the whole picture, found by lowering alone. */
  describeDocument(document: TintypeDocument, options: RenderOptions): Promise<DocumentInfo> {
    return this.#call(async () => {
      checkDocument(document);
      const { lowered } = await this.#lower(document, options);
      return { fullSize: lowered.picture.size };
    });
  }

  /** @internal Drops a decoded picture that will not be wanted again. */
  forget(path: string): void {
    this.#assets.forget(path);
  }

  /** @internal Compiles, in the background, what a new photo's sliders will need. */
  expectPreviews(): void {
    this.#forecast.expect();
  }

  render(document: TintypeDocument, given: RenderOptions = {}): Promise<Frame> {
    return this.#call(async () => {
      checkDocument(document);
      const options = checkOptions('render', given);
      const { output = document.output, scale = 1, region, profile = 'srgb', depth = 8 } = options;
      const { lowered, assets } = await this.#lower(document, options);
      const { plan: planned, ...frame } = await this.#queue.render(lowered, {
        label: 'Preview',
        priority: options.priority,
        view: JSON.stringify([output, scale, assets.paths]),
        region,
        encoding: { profile, depth, alpha: 'always' },
        fromScratch: options.fromScratch,
        fusion: options.fusion,
        watcher: options.recorder?.watch({ ...document, output }),
      });
      if (options.priority === 'interactive') this.#forecast.expect(document, lowered.picture);
      return { ...frame, fullSize: planned.fullSize };
    });
  }

  /** Writes the document's output at full size. The file appears whole or not at all. */
  export(
    document: TintypeDocument,
    path: string,
    given: ExportRequest = {},
  ): Promise<ExportResult> {
    return this.#call(async () => {
      checkDocument(document);
      checkPath(path);
      const request = checkOptions('export', given);
      const share = hasStack(document) ? STACK_SHARE : 0;
      // What is wrong with the target is said before the long work.
      if (share > 0)
        await resolveTarget(
          path,
          request,
          undefined,
          { width: 1, height: 1 },
          filePathsOf(document),
        );
      const { assets, ...subject } = await this.#lower(document, stage(request, 0, share));
      const rest = { ...request, ...stage(request, share, 1) };
      return exportPicture(this.#queue, { ...assets, ...subject }, path, rest);
    });
  }

  /** Writes what the document does to colours as a `.cube` file, and names the nodes left out. */
  exportLut(
    document: TintypeDocument,
    path: string,
    given: Pick<ExportRequest, 'force' | 'signal'> = {},
  ): Promise<LutResult> {
    return this.#call(() => {
      checkDocument(document);
      checkPath(path);
      const request = checkOptions('write', given);
      const lower = async (part: TintypeDocument, options: RenderOptions): Promise<Lowered> =>
        (await this.#lower(part, { ...options, signal: request.signal })).lowered;
      return exportLut(this.#queue, lower, document, path, request);
    });
  }

  /** Writes every frame of the document's clip, with its sound, as `export` writes one. */
  exportClip(
    document: TintypeDocument,
    path: string,
    given: ClipRequest = {},
  ): Promise<ClipResult> {
    return this.#call(() => {
      checkDocument(document);
      checkPath(path);
      const request = checkOptions('clip', given);
      const lower = (frame: TintypeDocument, files: Assets, measurer: Measurer) =>
        this.#lower(frame, { signal: request.signal }, files, measurer);
      return exportClip(this.#queue, lower, document, path, request);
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
    return this.#call(() => {
      checkDocument(document);
      checkNodeId(node);
      return this.#stacks.align(document, node, checkOptions('job', controls));
    });
  }

  /** @internal What a stack's frames seem to have been shot for. */
  suggestStack(document: TintypeDocument, node: string): Promise<Suggestion | undefined> {
    return this.#call(() => this.#stacks.suggest(document, node, {}));
  }

  /** @internal Makes a stack's result, or a small draft of it, for the frames that follow. */
  async prepareStack(
    document: TintypeDocument,
    node: string,
    request: MakeRequest = {},
  ): Promise<void> {
    await this.#call(() => this.#stacks.make(document, node, request));
  }

  /** How the whole picture would be rendered with nothing cached. */
  explain(document: TintypeDocument): Promise<Explanation> {
    return this.#call(async () => {
      checkDocument(document);
      const { lowered, assets } = await this.#lower(document, {});
      const { profile = 'srgb', depth = 8 } = assets.main ?? {};
      return explain(document, plan(lowered, { encoding: { profile, depth, alpha: 'if-needed' } }));
    });
  }

  /** Frees the engine's memory, once the calls under way have ended, however they end. */
  async close(): Promise<void> {
    await Promise.allSettled(this.#underWay);
    await this.#clips.clear();
    await this.#queue.clear();
    this.#assets.clear();
    this.#stacks.clear();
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

  async #lower(
    given: TintypeDocument,
    request: RenderOptions & JobControls,
    files = this.#assets,
    measurer = this.#measurer,
  ): Promise<{ document: TintypeDocument; lowered: Lowered; assets: LoadedAssets }> {
    const { output = given.output, scale = 1, lenient, signal } = request;
    const resolved = await resolveStacks(this.#stacks, given, { ...request, output });
    const { document, planned, stacks } = resolved;
    const assets = withStackInfo(await files.load(planned, output, request), resolved, output);
    const options = { output, scale, lenient, stacks, files: assets.files };
    return {
      document,
      assets,
      lowered: await measurer.lower(withRunningClocks(document), options, signal),
    };
  }
}
