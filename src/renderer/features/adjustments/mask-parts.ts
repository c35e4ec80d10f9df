import { firstWiredTo, stepBefore } from '../../../core/editing/edit-masks.ts';
import type { GraphNode } from '../../../core/document/schema.ts';

/** One step of a mask, as its card lists them. */
export interface MaskPart {
  readonly node: GraphNode;
  /** What joins it to the parts before it. */
  readonly combiner?: GraphNode;
}

/** The steps that make the mask `id` out of `nodes`, in the order that they apply. */
export function partsOf(nodes: readonly GraphNode[], id: string | undefined): MaskPart[] {
  const node = nodes.find((each) => each.id === id);
  if (!node) return [];
  const rest = nodes.filter((each) => each !== node);
  const before = (): MaskPart[] => partsOf(rest, stepBefore(node));
  if (node.type !== 'combine-masks') return [...before(), { node }];
  const [first, ...others] = partsOf(rest, firstWiredTo(node, 'other'));
  return [...before(), first ? { ...first, combiner: node } : { node }, ...others];
}
