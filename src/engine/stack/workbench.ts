import { boundsOf, type Rect } from '../../core/geometry.ts';
import { byteLengthOf, type Layout } from '../../core/kernels/layout.ts';
import { contentOf, valuesUnder, type Value } from '../../core/kernels/value.ts';
import { allocateSamples, type Depth, type Pixels, type Samples } from '../../core/pixels.ts';
import { bandsOf } from '../../core/plan/bands.ts';
import { held, isHeld } from '../../core/plan/held.ts';
import type { Lowered } from '../../core/plan/lowered.ts';
import { plan, type PlanOptions } from '../../core/plan/plan.ts';
import { withChannels } from '../../core/stack/codes.ts';
import type { Workspace } from '../../core/stack/series.ts';
import type { RenderQueue } from '../render/render-queue.ts';

const LABEL = 'Stack';

/** No more than this is computed at one go, since cutting it up would cost more than it saved. */
const UNCUT_PIXELS = 1.5 * 2 ** 20;

/** A value up to this size is replaced into a second buffer, which spares copying it back. */
const DOUBLED_PIXELS = 4 * 2 ** 20;

/**
 * Computes values in bands, between which previews get their turn. It leaves nothing in the queue's
 * cache, which would otherwise fill with frames that are never wanted again.
 */
export class Workbench implements Workspace {
  readonly #queue: RenderQueue;
  readonly #signal: AbortSignal | undefined;
  readonly #spares: Float32Array[] = [];
  #band = allocateSamples(32, 0);

  constructor(queue: RenderQueue, signal: AbortSignal | undefined) {
    this.#queue = queue;
    this.#signal = signal;
  }

  async hold(value: Value): Promise<Value> {
    const { extent: rect, channels } = value;
    const layout: Layout = { format: 'planes', rect, channels, depth: 32 };
    const length = byteLengthOf(layout) / Float32Array.BYTES_PER_ELEMENT;
    const spare = this.#spares.findIndex((floats) => floats.length === length);
    const [planes = allocateSamples(32, length)] = spare < 0 ? [] : this.#spares.splice(spare, 1);
    await this.#render(value, rect, planes, { depth: 32, planes: true });
    return held(value, planes);
  }

  async replace(old: Value, value: Value): Promise<Value> {
    if (!isHeld(old) || areaOf(value.extent) <= DOUBLED_PIXELS) {
      const result = await this.hold(value);
      this.release(old);
      return result;
    }
    await this.#render(value, value.extent, old.planes, { depth: 32, planes: true, inPlace: true });
    return held(value, old.planes);
  }

  release(...values: Value[]): void {
    for (const { planes } of values.filter(isHeld)) {
      if (!this.#spares.includes(planes)) this.#spares.push(planes);
    }
  }

  async read(value: Value): Promise<Pixels> {
    const { width, height } = value.extent;
    const channels = value.channels === 4 ? 4 : 3;
    const data = allocateSamples(32, width * height * channels);
    await this.store(value, 32, data);
    return { width, height, channels, depth: 32, data };
  }

  /** Writes a region as interleaved samples. At 16 bits, 0 to 1 spans the codes. */
  store(value: Value, depth: Depth, into: Samples, region = value.extent): Promise<void> {
    return this.#render(value.channels < 3 ? withChannels(value, 3) : value, region, into, {
      depth,
    });
  }

  #bandOf(length: number): Float32Array {
    if (this.#band.length < length) this.#band = allocateSamples(32, length);
    return this.#band.subarray(0, length);
  }

  async #render(
    wanted: Value,
    whole: Rect,
    data: Samples,
    { depth, planes, inPlace }: { depth: Depth; inPlace?: boolean } & Pick<PlanOptions, 'planes'>,
  ): Promise<void> {
    const value = isHeld(wanted) ? withChannels(wanted, wanted.channels) : wanted;
    // Labelled as the form that the output has already, it is stored as it is.
    const form = depth === 32 ? 'linear' : 'encoded';
    const lowered: Lowered = {
      picture: { value, form, size: boundsOf(value.extent) },
      owners: new Map(),
      results: new Set(),
      dropped: new Map(),
    };
    const request = { encoding: { profile: 'srgb', depth, alpha: 'if-needed' }, planes } as const;
    const rowLength = data.length / whole.height;
    const planFor = (region: Rect) => plan(lowered, { ...request, region });
    try {
      for (const region of areaOf(whole) <= UNCUT_PIXELS ? [whole] : bandsOf(whole, planFor)) {
        this.#signal?.throwIfAborted();
        const first = region.y - whole.y;
        const rows = data.subarray(first * rowLength, (first + region.height) * rowLength);
        // A pass may not write what it reads.
        const into = inPlace ? this.#bandOf(rows.length) : rows;
        await this.#queue.render(lowered, { ...request, label: LABEL, region, into });
        if (inPlace) rows.set(into);
      }
    } finally {
      await this.#queue.forget(bytesUnder(value));
    }
  }
}

function areaOf({ width, height }: Rect): number {
  return width * height;
}

/** The keys of the pixels and tables that a value is made from. */
function bytesUnder(root: Value): string[] {
  return valuesUnder(root)
    .flatMap(({ args }) => args.map(contentOf))
    .filter((content) => content.kind === 'data' || isHeld(content))
    .map(({ key }) => key);
}
