import { LRUCache } from 'lru-cache';
import { frameIndexAt } from '../../core/clip.ts';
import type { Source } from '../../core/operations/source.ts';
import type { PictureInfo } from '../../core/picture-info.ts';
import type { SourcePixels } from '../../core/pixels.ts';
import { fileKeyOf } from '../files/file-version.ts';
import type { WorkCache } from '../work-cache.ts';
import { formatOf } from './identify.ts';
import { peekInto } from '../files/read-bytes.ts';
import { checkReadable } from '../files/access.ts';
import { FrameReader } from './video/frame-reader.ts';
import { clipInfoOf } from './video/open-clip.ts';
import { readClip, type Clip } from './video/probe.ts';

/** For the frames that were seen last: twenty, at full HD. */
const FRAME_BUDGET = 128 * 2 ** 20;

/** Enough for a graph that reads a few frames at once, whatever their size. */
const MIN_FRAMES = 4;

/** Each holds a process while it is in use. */
const MAX_READERS = 4;

/** Which frame of a clip: the one of that number, counted from 1, or else the one showing then. */
export interface Moment {
  readonly frame?: number | undefined;
  readonly time?: number | undefined;
}

export interface DescribedSource extends Source {
  readonly info: PictureInfo;
}

/** False too for a file that cannot be read, which its decoder then reports. */
export function isClip(path: string): Promise<boolean> {
  return checkReadable(path)
    .then(() => peekInto(path, formatOf))
    .then(
      (format) => format === 'clip',
      () => false,
    );
}

/** Reads the frames of clips, and keeps the latest within a budget. */
export class Clips {
  readonly #cache: WorkCache;
  readonly #budget: number;
  readonly #frames: LRUCache<string, SourcePixels>;
  readonly #readers = new LRUCache<string, FrameReader>({
    max: MAX_READERS,
    dispose: (reader) => void reader.rest(),
  });

  /** `cache` keeps each clip's index. `onDrop` hears the key of each frame that is no longer kept. */
  constructor(cache: WorkCache, onDrop: (key: string) => void, budget = FRAME_BUDGET) {
    this.#cache = cache;
    this.#budget = budget;
    const share = Math.max(1, Math.floor(budget / MIN_FRAMES));
    this.#frames = new LRUCache({
      maxSize: MIN_FRAMES * share,
      sizeCalculation: ({ data }) => Math.min(data.byteLength, share),
      noDisposeOnSet: true,
      dispose: (_pixels, key) => onDrop(key),
    });
  }

  async open(path: string): Promise<Clip> {
    return this.#cache.get(`clip ${await fileKeyOf(path)}`, () => readClip(path));
  }

  async describe(path: string): Promise<PictureInfo> {
    return clipInfoOf(await this.open(path));
  }

  /** A moment past the end gives the last frame. */
  async frameAt(
    path: string,
    { frame, time = 0 }: Moment,
    signal?: AbortSignal,
  ): Promise<DescribedSource> {
    const [key, clip] = [await fileKeyOf(path), await this.open(path)];
    const { times } = clip;
    const index = frame ? Math.min(Math.ceil(frame), times.length) - 1 : frameIndexAt(times, time);
    const pixels = await this.#readerOf(key, clip).read(index, signal);
    return { key: `${key} ${index}`, pixels, info: clipInfoOf(clip) };
  }

  /** Leaves no process running and no frame kept. */
  async clear(): Promise<void> {
    await Promise.all([...this.#readers.values()].map((reader) => reader.rest()));
    this.#readers.clear();
    this.#frames.clear();
  }

  #readerOf(key: string, clip: Clip): FrameReader {
    const { width, height, depth } = clip;
    const reader =
      this.#readers.get(key) ??
      new FrameReader(clip, {
        capacity: Math.floor(this.#budget / ((width * height * 3 * depth) / 8)),
        get: (index) => this.#frames.get(`${key} ${index}`),
        set: (index, pixels) => this.#frames.set(`${key} ${index}`, pixels),
      });
    this.#readers.set(key, reader);
    return reader;
  }
}
