import { blankPicture, paint, withinBudget } from '../../core/capture/picture.ts';
import type { CapturedPicture } from '../../core/capture/schema.ts';
import type { Rect } from '../../core/geometry.ts';
import { byteLengthOf } from '../../core/kernels/layout.ts';
import type { PlannedBuffer } from '../../core/plan/pass.ts';
import type { Backend } from '../render/backend.ts';

/** For all of a capture's pictures, however many frames it has and however large they are. */
const PICTURE_BYTES = 24e6;

export interface Subject<Memory> {
  readonly buffer: PlannedBuffer;
  readonly memory: Memory;
  /** What the picture covers: more than the buffer does, when that holds one band of an export. */
  readonly area: Rect;
  readonly linear: boolean;
}

/** A capture's pictures. A result that several frames read is stored once. */
export class CapturedPictures {
  readonly #indices = new Map<string, number>();
  #pictures: CapturedPicture[] = [];
  #scratch = new Uint8Array();

  get pictures(): CapturedPicture[] {
    return [...this.#pictures];
  }

  /** Returns the picture's index. */
  add<Memory>(backend: Backend<Memory>, { buffer, memory, area, linear }: Subject<Memory>): number {
    const { key, layout } = buffer;
    const identity = JSON.stringify([key, { ...layout, rect: area }]);
    const known = this.#indices.get(identity);
    if (known !== undefined && area === layout.rect) return known;

    const index = known ?? this.#pictures.length;
    if (known === undefined) {
      const blank = blankPicture(area, { ...layout, linear });
      this.#pictures = withinBudget([...this.#pictures, blank], PICTURE_BYTES);
      this.#indices.set(identity, index);
    }

    const length = byteLengthOf(layout);
    if (this.#scratch.length < length) this.#scratch = new Uint8Array(length);
    const bytes = this.#scratch.subarray(0, length);
    backend.download(memory, bytes);
    const picture = this.#pictures[index];
    if (picture) paint(picture, area, layout, bytes);
    return index;
  }
}
