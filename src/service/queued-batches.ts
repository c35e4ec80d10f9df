import { photosIn, type NamedDocument, type Chunk } from '../core/api/batch-chunks.ts';
import { ApiError } from '../core/api/reply.ts';

/** After this long with no chunk, the window that was sending them is taken to have closed. */
const TIMEOUT_MILLISECONDS = 5 * 60_000;

/** The batches whose photos are still arriving, by the ids that their windows gave them. */
export class QueuedBatches {
  readonly #batches = new Map<string, { chunks: Chunk[]; expiry: NodeJS.Timeout }>();

  add(id: string, chunk: Chunk): void {
    const chunks = [...(this.#remove(id) ?? []), chunk];
    const expiry = setTimeout(() => this.#remove(id), TIMEOUT_MILLISECONDS).unref();
    this.#batches.set(id, { chunks, expiry });
  }

  take(id: string): NamedDocument[] {
    const chunks = this.#remove(id);
    if (!chunks) throw new ApiError('The batch has no photos waiting, so export it again.');
    return photosIn(chunks);
  }

  #remove(id: string): Chunk[] | undefined {
    const batch = this.#batches.get(id);
    clearTimeout(batch?.expiry);
    this.#batches.delete(id);
    return batch?.chunks;
  }
}
