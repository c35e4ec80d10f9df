import { linearValues } from '../../core/capture/linear-values.ts';
import { skippedPasses } from '../../core/capture/skipped-passes.ts';
import type { Rect } from '../../core/geometry.ts';
import { byteLengthOf } from '../../core/kernels/layout.ts';
import type { Pass, PlannedBuffer } from '../../core/plan/pass.ts';
import { plan } from '../../core/plan/plan.ts';
import type { Backend, BoundPass } from '../render/backend.ts';
import type { WatchedFrame } from '../render/render-queue.ts';
import type { CapturedPictures } from './captured-pictures.ts';

export interface LoggedPass {
  readonly pass: Pass;
  /** Absent for a pass that the cache spared. */
  work?: { readonly milliseconds: number; readonly bytes: number };
  picture?: { readonly index: number; readonly area: Rect };
}

/** What happens in one frame, which is a single run or one for each band of an export. */
export class FrameLog {
  readonly began: number = performance.now();
  readonly #pictures: CapturedPictures;
  readonly #linear: ReadonlySet<string>;
  /** In an export, the part of each value that the bands need between them. */
  readonly #areas: ReadonlyMap<string, Rect>;
  readonly #passes = new Map<string, LoggedPass>();

  constructor(
    pictures: CapturedPictures,
    { lowered, request: { bandOf, encoding } }: WatchedFrame,
  ) {
    this.#pictures = pictures;
    this.#linear = linearValues(lowered.picture.value);
    const whole = bandOf === undefined ? [] : plan(lowered, { encoding, fusion: false }).passes;
    this.#areas = new Map(whole.map(({ target }) => [target.key, target.layout.rect]));
  }

  get passes(): LoggedPass[] {
    return [...this.#passes.values()];
  }

  /** Runs the passes one at a time, to time each and see what it wrote. */
  async run<Memory>(
    backend: Backend<Memory>,
    bound: readonly BoundPass<Memory>[],
    { lowered, request, plan: planned }: WatchedFrame,
  ): Promise<number> {
    const photograph = (buffer: PlannedBuffer, memory: Memory): void => {
      const { key, layout } = buffer;
      const area = this.#areas.get(key) ?? layout.rect;
      const linear = layout === planned.output ? layout.depth === 32 : this.#linear.has(key);
      const index = this.#pictures.add(backend, { buffer, memory, area, linear });
      const logged = this.#passes.get(key);
      if (logged) logged.picture = { index, area };
    };

    for (const pass of skippedPasses(lowered, request, planned)) this.#entryFor(pass);
    // Before anything runs, since a pass may write over a cached result that is no longer needed.
    for (const { pass, inputs } of bound) {
      for (const [index, memory] of inputs.entries()) {
        const buffer = pass.inputs[index];
        if (buffer?.origin.kind === 'cache') photograph(buffer, memory);
      }
    }

    let elapsed = 0;
    for (const each of bound) {
      const { pass, target } = each;
      const milliseconds = await backend.run(request.label, [each]);
      elapsed += milliseconds;
      const logged = this.#entryFor(pass);
      logged.work = {
        milliseconds: (logged.work?.milliseconds ?? 0) + milliseconds,
        bytes: (logged.work?.bytes ?? 0) + byteLengthOf(pass.target.layout),
      };
      photograph(pass.target, target);
    }
    return elapsed;
  }

  #entryFor(pass: Pass): LoggedPass {
    const logged = this.#passes.get(pass.target.key) ?? { pass };
    this.#passes.set(pass.target.key, logged);
    return logged;
  }
}
