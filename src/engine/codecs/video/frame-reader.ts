import { frameIndexAt } from '../../../core/clip.ts';
import type { SourcePixels } from '../../../core/pixels.ts';
import { cueOf, Decoder, keyTimeBefore, type DecodedFrame } from './decoder.ts';
import { unreadableClip, type Clip } from './probe.ts';

/** After this long unused, a decoder's process is ended. */
const IDLE_MILLISECONDS = 3000;

/** Reading on past this many frames costs about as much as starting ffmpeg again. */
const RESTART_FRAMES = 10;

/** A frame that a seek passes over is only decoded, which is this much quicker than reading it. */
const SEEK_SPEED = 4;

/** The most frames that are read ahead of need, for someone who is going backwards. */
const MAX_RUN = 64;

export interface FrameStore {
  /** How many frames of the clip it has room for. */
  readonly capacity: number;
  get(index: number): SourcePixels | undefined;
  set(index: number, pixels: SourcePixels): void;
}

/** Gives any frame of a clip. Frames that are asked for in order, either way, are decoded in runs. */
export class FrameReader {
  readonly #clip: Clip;
  readonly #store: FrameStore;
  #decoder: Decoder | undefined;
  #latest: DecodedFrame | undefined;
  /** The index of the frame that the decoder gives next. */
  #position = 0;
  #lastAsked = -Infinity;
  #idle: NodeJS.Timeout | undefined;
  #tail: Promise<unknown> = Promise.resolve();

  constructor(clip: Clip, store: FrameStore) {
    this.#clip = clip;
    this.#store = store;
  }

  read(index: number, signal?: AbortSignal): Promise<SourcePixels> {
    // A step back is likely to be followed by more, so the frames before it are kept too.
    const [step, room] = [this.#lastAsked - index, Math.min(this.#store.capacity >> 1, MAX_RUN)];
    const run = step > 0 && 4 * step <= room ? Math.min(room, RESTART_FRAMES * step) : 0;
    this.#lastAsked = index;
    const known = this.#store.get(index);
    if (known) return Promise.resolve(known);
    return this.#inTurn(async () => {
      signal?.throwIfAborted();
      const stop = (): void => void this.#decoder?.stop();
      signal?.addEventListener('abort', stop);
      clearTimeout(this.#idle);
      try {
        return this.#store.get(index) ?? (await this.#decodeUpTo(index, run, signal));
      } finally {
        signal?.removeEventListener('abort', stop);
        if (signal?.aborted) await this.#stop();
        this.#idle = setTimeout(() => void this.rest(), IDLE_MILLISECONDS).unref();
      }
    });
  }

  /** Ends the decoder's process, once the frames that were asked for are read. */
  rest(): Promise<void> {
    return this.#inTurn(() => this.#stop());
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#tail.then(work);
    this.#tail = result.catch(() => undefined);
    return result;
  }

  async #stop(): Promise<void> {
    clearTimeout(this.#idle);
    await this.#decoder?.stop();
    this.#decoder = this.#latest = undefined;
  }

  async #decodeUpTo(index: number, run: number, signal?: AbortSignal): Promise<SourcePixels> {
    const key = frameIndexAt(this.#clip.times, keyTimeBefore(this.#clip, index));
    const ahead = index - this.#position;
    if (!this.#decoder || ahead < 0 || ahead > RESTART_FRAMES + (index - key) / SEEK_SPEED) {
      await this.#stop();
      this.#position = Math.max(Math.min(key, index), index - run);
      this.#decoder = new Decoder(this.#clip, cueOf(this.#clip, this.#position));
    }
    try {
      for (;;) {
        const pixels = await this.#advance(this.#decoder, this.#clip.stamps[this.#position]!);
        this.#store.set(this.#position, pixels);
        if (this.#position++ === index) return pixels;
      }
    } catch (error) {
      await this.#stop();
      signal?.throwIfAborted();
      throw error;
    }
  }

  /** A frame that cannot be decoded is stood in for by the next, or at the end by the last. */
  async #advance(decoder: Decoder, stamp: number): Promise<SourcePixels> {
    if (this.#latest && this.#latest.stamp >= stamp) return this.#latest.pixels;
    for (let frame = await decoder.next(); frame; frame = await decoder.next()) {
      this.#latest = frame;
      if (!(frame.stamp < stamp)) return frame.pixels;
    }
    const { succeeded, complaints } = await decoder.ended;
    if (succeeded && this.#latest) return this.#latest.pixels;
    throw unreadableClip(this.#clip.path, complaints);
  }
}
