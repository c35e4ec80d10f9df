import { photosIn } from '../core/api/batch-chunks.ts';
import type { NamedDocument, Parcel } from '../core/api/batch-chunks.ts';
import { ApiError } from '../core/api/reply.ts';

/** After this long with no parcel, the window that was sending them is taken to have closed. */
const PATIENCE_MILLISECONDS = 5 * 60_000;

/** The batches whose photos are still arriving, by the ids that their windows gave them. */
export class WaitingBatches {
  readonly #batches = new Map<string, { parcels: Parcel[]; expiry: NodeJS.Timeout }>();

  add(id: string, parcel: Parcel): void {
    const parcels = [...(this.#remove(id) ?? []), parcel];
    const expiry = setTimeout(() => this.#remove(id), PATIENCE_MILLISECONDS).unref();
    this.#batches.set(id, { parcels, expiry });
  }

  take(id: string): NamedDocument[] {
    const parcels = this.#remove(id);
    if (!parcels) throw new ApiError('The batch has no photos waiting, so export it again.');
    return photosIn(parcels);
  }

  #remove(id: string): Parcel[] | undefined {
    const batch = this.#batches.get(id);
    clearTimeout(batch?.expiry);
    this.#batches.delete(id);
    return batch?.parcels;
  }
}
