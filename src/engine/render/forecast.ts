import { withEverydayFilters } from '../../core/editing/edit-adjustments.ts';
import { photoDocument } from '../../core/graph/recipe.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { isOpaque, type Picture } from '../../core/operations/picture.ts';
import { likelyPassesOf } from '../../core/plan/likely-passes.ts';
import type { Backend } from './backend.ts';

/** Has a back end compile what a document's sliders will need, before any of them is touched. */
export class Forecast {
  readonly #backend: Backend;
  readonly #seen = new Set<string>();

  constructor(backend: Backend) {
    this.#backend = backend;
  }

  /** Quick for filters that it has met. The default is what any new photo starts with. */
  expect(
    { nodes }: TintypeDocument = withEverydayFilters(photoDocument('')),
    shown?: Picture,
  ): void {
    const { compiler } = this.#backend;
    if (!compiler) return;
    const hasAlpha = shown !== undefined && !isOpaque(shown);
    for (const node of nodes) {
      const kind = JSON.stringify([node.type, node.params?.['process'], hasAlpha]);
      if (this.#seen.has(kind)) continue;
      this.#seen.add(kind);
      // Planning these takes a few milliseconds, which the frame in hand should not pay.
      setImmediate(() => void compiler.compile(likelyPassesOf(node, hasAlpha), 'ahead'));
    }
  }
}
