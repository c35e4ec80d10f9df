import type { TintypeDocument } from '../../core/document/schema.ts';
import { MEASURED_ENCODING } from '../../core/filters/measurement.ts';
import { MeasurementNeeded, startLowering } from '../../core/plan/lower.ts';
import type { Lowered, LowerOptions } from '../../core/plan/lower.ts';
import type { Steadier } from './steadier.ts';
import { vision } from '../vision/index.ts';
import type { RenderQueue } from './render-queue.ts';

const MAX_REMEMBERED = 256;

/** Lowers documents, pausing to render and measure a picture whenever a filter asks about one. */
export class Measurer {
  readonly #queue: RenderQueue;
  readonly #steadier: Steadier | undefined;
  /** Oldest first. */
  readonly #remembered = new Map<string, unknown>();

  constructor(queue: RenderQueue, steadier?: Steadier) {
    this.#queue = queue;
    this.#steadier = steadier;
  }

  async lower(
    document: TintypeDocument,
    options: LowerOptions,
    signal?: AbortSignal,
  ): Promise<Lowered> {
    // A copy, so that what this document needs is not forgotten before it is lowered.
    const measured = new Map(this.#remembered);
    const lower = startLowering(document, { ...options, measured });
    for (;;) {
      try {
        return lower();
      } catch (error) {
        if (!(error instanceof MeasurementNeeded)) throw error;
        signal?.throwIfAborted();
        measured.set(error.key, await this.#take(error));
      }
    }
  }

  async #take({ key, subject, measurement }: MeasurementNeeded): Promise<unknown> {
    const owner = subject.owners.get(subject.picture.value.key);
    const pixels = await this.#queue.render(subject, {
      label: `Measure ${measurement.name}`,
      view: `measure ${owner?.id}`,
      encoding: MEASURED_ENCODING,
    });
    const own = await measurement.of(pixels, vision);
    const series = `${measurement.name} ${owner?.id}`;
    const result = this.#steadier ? this.#steadier.steady(series, measurement, pixels, own) : own;
    this.#remembered.set(key, result);
    const [oldest = key] = this.#remembered.keys();
    if (this.#remembered.size > MAX_REMEMBERED) this.#remembered.delete(oldest);
    return result;
  }
}
