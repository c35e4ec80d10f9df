import { TintypeError } from '../../core/errors.ts';
import {
  boundsOf,
  longEdgeOf,
  sameSize,
  scaledSize,
  type Rect,
  type Size,
} from '../../core/geometry.ts';
import type { JobControls } from '../job.ts';
import type { Value } from '../../core/kernels/value.ts';
import type { Source } from '../../core/operations/source.ts';
import { linear } from '../../core/operations/picture.ts';
import type { PictureInfo } from '../../core/picture-info.ts';
import { allocateSamples, type SourcePixels } from '../../core/pixels.ts';
import { kept, keptColor, withAlpha, type KeptDepth } from '../../core/stack/codes.ts';
import { evenedColor, meter, type Metering } from '../../core/stack/even-exposure.ts';
import { layFrame } from '../../core/stack/lay.ts';
import type { PlacedFrame } from '../../core/stack/overlap.ts';
import type { LaidFrame, Merged, Mode, Series } from '../../core/stack/series.ts';
import { reducedPicture } from '../../core/stack/stacked.ts';
import type { RenderQueue } from '../render/render-queue.ts';
import type { FrameFeed } from './frame-feed.ts';
import { frameBandsOf } from './frame-bands.ts';
import { readAhead } from './read-ahead.ts';
import { Workbench } from './workbench.ts';

export interface FedFrame extends PlacedFrame {
  readonly name: string;
  readonly isReference: boolean;
  readonly feed: FrameFeed;
}

export interface MergeRequest extends JobControls {
  readonly mode: Mode;
  readonly frames: readonly FedFrame[];
  /** The part of the reference that the result shows. */
  readonly region: Rect;
  /** Whether every frame reaches all of it. */
  readonly filled: boolean;
  /** Below 1 for a draft. */
  readonly scale: number;
  /** Whether frames that are ranked are first given the reference's exposure. */
  readonly evens?: boolean;
  /** Whether the user chose the reference. */
  readonly referenceIsChosen?: boolean;
}

export interface MergedPixels {
  readonly image: SourcePixels;
  readonly depth: SourcePixels | undefined;
  /** The reference's, with the warnings of every frame. A draft has none. */
  readonly info: PictureInfo | undefined;
}

/** A frame is no longer the size that it was aligned at. */
export class FrameChanged extends TintypeError {
  constructor(name: string) {
    super(`"${name}" changed while it was being stacked.`);
  }
}

/** Lays each frame on the reference and merges them, with at most two of them in memory. */
export async function mergeFrames(
  queue: RenderQueue,
  request: MergeRequest,
): Promise<MergedPixels> {
  const { mode, frames, signal, onProgress } = request;
  let depth: KeptDepth = 16;
  for (const frame of frames) {
    signal?.throwIfAborted();
    const header = await frame.feed.describe();
    if (!sameSize(header, frame)) throw new FrameChanged(frame.name);
    if (header.depth > 8) depth = 32;
  }

  const series = new FedSeries(queue, request, depth);
  try {
    const merged = await mode.merge(series);
    const image = await series.keep(merged.image, mode.unbounded ? 32 : depth, true);
    const grey = merged.depth && linear({ value: merged.depth, form: 'mask', size: series.grid });
    const result = {
      image,
      depth: grey && (await series.keep(grey, 16, false)),
      info: series.info,
    };
    onProgress?.(1);
    return result;
  } finally {
    await queue.dropSpares();
  }
}

type Sources = AsyncIterable<[index: number, source: Source]>;

let readCount = 0;

class FedSeries extends Workbench implements Series {
  readonly grid: Size;
  readonly scale: number;
  readonly count: number;
  readonly reference: number;
  readonly anyCanLead: boolean;
  readonly #request: MergeRequest;
  readonly #depth: KeptDepth;
  readonly #infos: (PictureInfo | undefined)[] = [];
  /** The reference's, if it has any transparency. */
  #alpha: Value | undefined;
  #sweepsDone = 0;

  constructor(queue: RenderQueue, request: MergeRequest, depth: KeptDepth) {
    super(queue, request.signal);
    this.grid = scaledSize(request.region, request.scale);
    this.scale = request.scale;
    this.count = request.frames.length;
    this.reference = request.frames.findIndex(({ isReference }) => isReference);
    this.anyCanLead = request.filled && !request.referenceIsChosen;
    this.#request = request;
    this.#depth = depth;
  }

  get info(): PictureInfo | undefined {
    const warnings = this.#infos.flatMap((info) => info?.warnings ?? []);
    const info = this.#infos[this.reference];
    return info && { ...info, warnings };
  }

  frames(indices = [...this.#request.frames.keys()]): AsyncGenerator<LaidFrame> {
    return this.#laid(this.#sources(indices));
  }

  #sources(indices: readonly number[]): Sources {
    return readAhead(indices, (index) => this.#read(index), this.#request.signal);
  }

  /** The reference, then the others in its exposure. */
  async *#evenedSources(): Sources {
    const { frames, region } = this.#request;
    const others = [...frames.keys()].filter((index) => index !== this.reference);
    let wanted: Metering | undefined;
    for await (const [index, { key, pixels }] of this.#sources([this.reference, ...others])) {
      const own = meter(pixels, frames[index]!, region);
      const color = wanted ? evenedColor(pixels, own, wanted) : pixels.color;
      wanted ??= own;
      yield [index, { key, pixels: { ...pixels, color } }];
    }
  }

  async *#laid(sources: Sources): AsyncGenerator<LaidFrame> {
    const { frames, region, filled, scale } = this.#request;
    for await (const [index, source] of sources) {
      const frame = frames[index]!;
      const placing = { homography: frame.homography, region, fills: filled || frame.isReference };
      const laid = layFrame((at) => reducedPicture(source, frame, at), placing, scale);
      if (frame.isReference && source.pixels.channels % 2 === 0) {
        this.#alpha ??= await this.hold(laid.coverage);
      }
      yield { index, ...laid };
      this.#advance(1 / this.count);
    }
  }

  async *bands(): ReturnType<Series['bands']> {
    const { grid, count } = this;
    const frames = () => (this.#request.evens ? this.#laid(this.#evenedSources()) : this.frames());
    for await (const band of frameBandsOf({ grid, count, frames }, this, this.#depth)) {
      yield band;
      this.#advance(((this.#request.mode.sweeps - 1) * band.region.height) / this.grid.height);
    }
  }

  async exposures(): Promise<(number | undefined)[]> {
    const exposures = [];
    for (const { feed } of this.#request.frames) exposures.push(await feed.exposure?.());
    return exposures;
  }

  /** A result as the pixels of a source. */
  async keep(
    image: Merged['image'],
    depth: KeptDepth,
    translucent: boolean,
  ): Promise<SourcePixels> {
    const { width, height } = this.grid;
    const bands = 'kind' in image ? [{ region: boundsOf(this.grid), value: image }] : image;
    let pixels: SourcePixels | undefined;
    // Whether the reference has alpha is not known until a band is ready.
    for await (const { region, value } of bands) {
      const alpha = translucent ? this.#alpha : undefined;
      const channels = alpha ? 4 : 3;
      const rowLength = width * channels;
      pixels ??= {
        ...this.grid,
        channels,
        depth,
        data: allocateSamples(depth, rowLength * height),
        color: keptColor(depth),
      };
      const into = pixels.data.subarray(
        region.y * rowLength,
        (region.y + region.height) * rowLength,
      );
      const samples = kept(value, depth);
      await this.store(alpha ? withAlpha(samples, alpha) : samples, depth, into, region);
    }
    return pixels!;
  }

  async #read(index: number): Promise<Source> {
    const frame = this.#request.frames[index]!;
    const key = `frame ${readCount++}`;
    if (this.scale < 1 && frame.feed.readSmall) {
      return {
        key,
        pixels: await frame.feed.readSmall(Math.round(longEdgeOf(frame) * this.scale)),
      };
    }
    const { pixels, info } = await frame.feed.read();
    if (!sameSize(pixels, frame)) throw new FrameChanged(frame.name);
    this.#infos[index] = info;
    return { key, pixels };
  }

  #advance(sweeps: number): void {
    this.#sweepsDone += sweeps;
    this.#request.onProgress?.(Math.min(1, this.#sweepsDone / this.#request.mode.sweeps));
  }
}
