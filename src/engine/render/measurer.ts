import type { TintypeDocument } from '../../core/document/schema.ts';
import { MEASURED_ENCODING } from '../../core/filters/measurement.ts';
import { lower, MeasurementNeeded } from '../../core/plan/lower.ts';
import type { Lowered, LowerOptions } from '../../core/plan/lower.ts';
import { vision } from '../vision/index.ts';
import type { RenderQueue } from './render-queue.ts';

const MAX_REMEMBERED = 256;

/** Lowers documents, pausing to render and measure a picture whenever a filter asks about one. */
export class Measurer {
  readonly #queue: RenderQueue;
  /** Oldest first. */
  readonly #remembered = new Map<string, unknown>();

  constructor(queue: RenderQueue) {
    this.#queue = queue;
  }

  async lower(document: TintypeDocument, options: LowerOptions): Promise<Lowered> {
    // A copy, so that what this document needs is not forgotten before it is lowered.
    const measured = new Map(this.#remembered);
    for (;;) {
      try {
        return lower(document, { ...options, measured });
      } catch (error) {
        if (!(error instanceof MeasurementNeeded)) throw error;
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
    const result = await measurement.of(pixels, vision);
    this.#remembered.set(key, result);
    const [oldest = key] = this.#remembered.keys();
    if (this.#remembered.size > MAX_REMEMBERED) this.#remembered.delete(oldest);
    return result;
  }
}
