import { findFilter } from '../filters/catalogue.ts';
import { valuesOf } from '../filters/values.ts';
import type { TextRun } from '../text/text-run.ts';
import type { GraphNode } from '../document/schema.ts';

/** What the nodes write. A filter that has a font has every parameter of a text run. */
export function textRunsOf(nodes: readonly GraphNode[]): TextRun[] {
  return nodes.flatMap(({ type, params }) => {
    const filter = findFilter(type);
    return filter?.params['font'] ? [valuesOf(filter, params) as unknown as TextRun] : [];
  });
}
