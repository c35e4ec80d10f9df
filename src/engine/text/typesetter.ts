import { textRunsOf } from '../../core/graph/text-runs.ts';
import type { GraphNode } from '../../core/document/schema.ts';
import { textRunKey } from '../../core/text/text-run.ts';
import type { TextRun, Lettering } from '../../core/text/text-run.ts';
import { drawText } from './draw-text.ts';

/** Besides those of the document in hand. Each is at most 16 MB, and usually under one. */
const MAX_SPARE = 8;

/** Draws the text that documents hold, and keeps it between frames. */
export class Typesetter {
  /** Least recently used first. */
  readonly #drawn = new Map<string, Lettering>();

  /** By `textRunKey`. */
  async letteringsOf(nodes: readonly GraphNode[]): Promise<Map<string, Lettering>> {
    const letterings = new Map<string, Lettering>();
    for (const run of textRunsOf(nodes)) {
      const key = textRunKey(run);
      letterings.set(key, await this.#letteringOf(key, run));
    }
    for (const key of this.#drawn.keys()) {
      if (this.#drawn.size > letterings.size + MAX_SPARE) this.#drawn.delete(key);
    }
    return letterings;
  }

  clear(): void {
    this.#drawn.clear();
  }

  async #letteringOf(key: string, run: TextRun): Promise<Lettering> {
    const lettering = this.#drawn.get(key) ?? (await drawText(run));
    this.#drawn.delete(key);
    this.#drawn.set(key, lettering);
    return lettering;
  }
}
