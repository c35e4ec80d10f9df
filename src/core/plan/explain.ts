import { labelOf } from '../document/graph.ts';
import type { TintypeDocument } from '../document/schema.ts';
import type { Rect, Size } from '../geometry.ts';
import { byteLengthOf } from '../kernels/layout.ts';
import type { DropReason } from './lower.ts';
import type { Plan } from './pass.ts';

export interface ExplainedNode {
  readonly id: string;
  readonly type: string;
  readonly label: string;
  readonly inputs: Readonly<Record<string, string | readonly string[]>>;
}

export interface ExplainedPass {
  readonly label: string;
  /** Names the content of its result. */
  readonly key: string;
  /** The ids of the nodes that it works for. */
  readonly nodes: readonly string[];
  /** The kernels that are fused in it, in order. */
  readonly kernels: readonly string[];
  /** The indices of the passes whose results it reads. */
  readonly reads: readonly number[];
  readonly region: Rect;
  /** The size of its result. */
  readonly bytes: number;
}

/** A plan as plain JSON: the graph as written, what was dropped from it, and the passes that run. */
export interface Explanation {
  readonly size: Size;
  readonly nodes: readonly ExplainedNode[];
  readonly dropped: readonly { readonly node: string; readonly reason: DropReason }[];
  readonly passes: readonly ExplainedPass[];
}

export function explain(document: TintypeDocument, plan: Plan): Explanation {
  const indices = new Map(plan.passes.map(({ target }, index) => [target.key, index]));
  return {
    size: plan.fullSize,
    nodes: document.nodes.map((node) => ({
      id: node.id,
      type: node.type,
      label: labelOf(node),
      inputs: node.inputs ?? {},
    })),
    dropped: [...plan.dropped].map(([node, reason]) => ({ node, reason })),
    passes: plan.passes.map(({ label, nodes, steps, inputs, target }) => ({
      label,
      key: target.key,
      nodes,
      kernels: steps.map(({ kernel }) => kernel.name),
      reads: inputs.flatMap(({ key }) => indices.get(key) ?? []),
      region: target.layout.rect,
      bytes: byteLengthOf(target.layout),
    })),
  };
}
