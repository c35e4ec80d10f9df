import { findFilter } from '../filters/catalogue.ts';
import { valuesOf } from '../filters/values.ts';
import type { Inscription } from '../text/text-run.ts';
import type { GraphNode } from '../document/schema.ts';

/** What the nodes write. A filter that has a font has every parameter of an inscription. */
export function inscriptionsOf(nodes: readonly GraphNode[]): Inscription[] {
  return nodes.flatMap(({ type, params }) => {
    const filter = findFilter(type);
    return filter?.params['font'] ? [valuesOf(filter, params) as unknown as Inscription] : [];
  });
}
