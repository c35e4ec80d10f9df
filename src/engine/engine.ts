import { totalmem } from 'node:os';
import type { TintypeDocument } from '../core/document/schema.ts';
import { TintypeError } from '../core/errors.ts';
import { explain } from '../core/plan/explain.ts';
import type { Explanation } from '../core/plan/explain.ts';
import type { Lowered } from '../core/plan/lower.ts';
import { plan } from '../core/plan/plan.ts';
import { Assets } from './assets.ts';
import type { LoadedAssets } from './assets.ts';
import type { Backend } from './backends/backend.ts';
import { chooseBackend } from './backends/choose.ts';
import { exportPicture } from './export.ts';
import { Measurer } from './render/measurer.ts';
import { RenderQueue } from './render/render-queue.ts';
import type {
  BackendStatus,
  EngineOptions,
  ExportRequest,
  ExportResult,
  Frame,
  PictureInfo,
  RenderOptions,
} from './types.ts';

const DEFAULT_CACHE_BYTES = Math.min(2 ** 30, totalmem() / 8);

/** Renders and exports documents. Calls may overlap: previews run between an export's bands. */
export class Engine {
  readonly #assets = new Assets();
  readonly #queue: RenderQueue;
  readonly #measurer: Measurer;

  static async create(options: EngineOptions = {}): Promise<Engine> {
    const backend = await chooseBackend(options.backend);
    return new Engine(new RenderQueue(backend, options.cacheBytes ?? DEFAULT_CACHE_BYTES));
  }

  private constructor(queue: RenderQueue) {
    this.#queue = queue;
    this.#measurer = new Measurer(queue);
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
    return this.#assets.describe(path);
  }

  async render(document: TintypeDocument, options: RenderOptions = {}): Promise<Frame> {
    const { output = document.output, scale = 1, region, profile = 'srgb', depth = 8 } = options;
    const { lowered, assets } = await this.#lower(document, options);
    const { plan: planned, ...frame } = await this.#queue.render(lowered, {
      label: 'Preview',
      view: JSON.stringify([output, scale, assets.paths]),
      region,
      encoding: { profile, depth, alpha: 'always' },
      fromScratch: options.fromScratch,
      watcher: options.recorder?.watch({ ...document, output }),
    });
    return { ...frame, fullSize: planned.fullSize };
  }

  /** Writes the document's output at full size. The file appears whole or not at all. */
  async export(
    document: TintypeDocument,
    path: string,
    request: ExportRequest = {},
  ): Promise<ExportResult> {
    const { lowered, assets } = await this.#lower(document, {});
    return exportPicture(this.#queue, { ...assets, document, lowered }, path, request);
  }

  /** How the whole picture would be rendered with nothing cached. */
  async explain(document: TintypeDocument): Promise<Explanation> {
    const { lowered, assets } = await this.#lower(document, {});
    const { profile = 'srgb', depth = 8 } = assets.main ?? {};
    return explain(document, plan(lowered, { encoding: { profile, depth, alpha: 'if-needed' } }));
  }

  /** Frees the engine's memory, once the work under way is done. */
  async close(): Promise<void> {
    await this.#queue.clear();
    this.#assets.clear();
  }

  async #lower(
    document: TintypeDocument,
    { output = document.output, scale = 1, lenient, standIns }: RenderOptions,
  ): Promise<{ lowered: Lowered; assets: LoadedAssets }> {
    if (!(scale > 0 && scale <= 1)) {
      throw new TintypeError(`The scale is ${scale}, but it must be above 0 and at most 1.`);
    }
    const assets = await this.#assets.load(document, output, standIns);
    const options = { output, scale, lenient, files: assets.files };
    return { assets, lowered: await this.#measurer.lower(document, options) };
  }
}
