import { inscriptionsOf } from '../../core/graph/text-runs.ts';
import type { GraphNode } from '../../core/document/schema.ts';
import { inscriptionKey } from '../../core/text/text-run.ts';
import type { Inscription, Lettering } from '../../core/text/text-run.ts';
import { drawText } from './draw-text.ts';

/** Besides those of the document in hand. Each is at most 16 MB, and usually under one. */
const MAX_SPARE = 8;

/** Draws the text that documents hold, and keeps it between frames. */
export class Typesetter {
  /** Least recently used first. */
  readonly #drawn = new Map<string, Lettering>();

  /** By `inscriptionKey`. */
  async letteringsOf(nodes: readonly GraphNode[]): Promise<Map<string, Lettering>> {
    const letterings = new Map<string, Lettering>();
    for (const inscription of inscriptionsOf(nodes)) {
      const key = inscriptionKey(inscription);
      letterings.set(key, await this.#letteringOf(key, inscription));
    }
    for (const key of this.#drawn.keys()) {
      if (this.#drawn.size > letterings.size + MAX_SPARE) this.#drawn.delete(key);
    }
    return letterings;
  }

  clear(): void {
    this.#drawn.clear();
  }

  async #letteringOf(key: string, inscription: Inscription): Promise<Lettering> {
    const lettering = this.#drawn.get(key) ?? (await drawText(inscription));
    this.#drawn.delete(key);
    this.#drawn.set(key, lettering);
    return lettering;
  }
}
