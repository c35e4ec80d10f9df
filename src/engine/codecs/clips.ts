import { frameIndexAt } from '../../core/clip.ts';
import type { Source } from '../../core/operations/source.ts';
import type { PictureInfo } from '../../core/picture-info.ts';
import type { SourcePixels } from '../../core/pixels.ts';
import { formatOf } from './identify.ts';
import { peekInto } from '../files/read-bytes.ts';
import { checkReadable } from '../files/access.ts';
import { FileCache } from '../files/file-cache.ts';
import { FrameReader } from './video/frame-reader.ts';
import type { FrameStore } from './video/frame-reader.ts';
import { clipInfoOf } from './video/open-clip.ts';
import { readClip } from './video/probe.ts';
import type { Clip } from './video/probe.ts';

const INDEX_BUDGET = 32 * 2 ** 20;
const INDEX_BYTES_A_FRAME = 24;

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
  readonly #budget: number;
  readonly #onDrop: (key: string) => void;
  readonly #files = new FileCache<Clip>(
    readClip,
    ({ stamps }) => stamps.length * INDEX_BYTES_A_FRAME,
    INDEX_BUDGET,
  );

  /** Both least recently used first. */
  readonly #readers = new Map<string, FrameReader>();
  readonly #frames = new Map<string, SourcePixels>();
  #bytes = 0;

  /** `onDrop` hears the key of each frame that is no longer kept. */
  constructor(budget: number, onDrop: (key: string) => void) {
    this.#budget = budget;
    this.#onDrop = onDrop;
  }

  async open(path: string): Promise<Clip> {
    return (await this.#files.get(path)).content;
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
    const { key, content: clip } = await this.#files.get(path);
    const { times } = clip;
    const index = frame ? Math.min(Math.ceil(frame), times.length) - 1 : frameIndexAt(times, time);
    const pixels = await this.#readerOf(key, clip).read(index, signal);
    return { key: `${key} ${index}`, pixels, info: clipInfoOf(clip) };
  }

  /** Leaves no process running and no frame kept. */
  async clear(): Promise<void> {
    const readers = [...this.#readers.values()];
    this.#readers.clear();
    await Promise.all(readers.map((reader) => reader.rest()));
    for (const key of this.#frames.keys()) this.#drop(key);
  }

  #readerOf(key: string, clip: Clip): FrameReader {
    const reader = this.#readers.get(key) ?? new FrameReader(clip, this.#storeFor(key, clip));
    this.#readers.delete(key);
    this.#readers.set(key, reader);
    for (const [oldest, unused] of [...this.#readers].slice(0, -MAX_READERS)) {
      this.#readers.delete(oldest);
      void unused.rest();
    }
    return reader;
  }

  #storeFor(key: string, { width, height, depth }: Clip): FrameStore {
    return {
      capacity: Math.floor(this.#budget / ((width * height * 3 * depth) / 8)),
      get: (index) => {
        const pixels = this.#frames.get(`${key} ${index}`);
        if (pixels) this.#keep(`${key} ${index}`, pixels);
        return pixels;
      },
      set: (index, pixels) => this.#keep(`${key} ${index}`, pixels),
    };
  }

  #keep(key: string, pixels: SourcePixels): void {
    if (!this.#frames.delete(key)) this.#bytes += pixels.data.byteLength;
    this.#frames.set(key, pixels);
    for (const oldest of this.#frames.keys()) {
      if (this.#bytes <= this.#budget || this.#frames.size <= MIN_FRAMES) return;
      this.#drop(oldest);
    }
  }

  #drop(key: string): void {
    this.#bytes -= this.#frames.get(key)?.data.byteLength ?? 0;
    this.#frames.delete(key);
    this.#onDrop(key);
  }
}
