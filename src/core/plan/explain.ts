import { labelOf } from '../graph/graph.ts';
import type { TintypeDocument } from '../document/schema.ts';
import type { Rect, Size } from '../geometry.ts';
import { byteLengthOf } from '../kernels/layout.ts';
import type { DropReason } from './lowered.ts';
import type { Pass, Plan } from './pass.ts';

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
  const passes = plan.passes.map((pass) => explainPass(pass, plan.passes));
  return { ...explainGraph(document, plan), passes };
}

export function explainGraph(document: TintypeDocument, plan: Plan): Omit<Explanation, 'passes'> {
  return {
    size: plan.fullSize,
    nodes: document.nodes.map((node) => ({
      id: node.id,
      type: node.type,
      label: labelOf(node),
      inputs: node.inputs ?? {},
    })),
    dropped: document.nodes.flatMap(({ id }) => {
      const reason = plan.dropped.get(id);
      return reason ? { node: id, reason } : [];
    }),
  };
}

export function explainPass(
  { label, nodes, steps, inputs, target }: Pass,
  among: readonly Pass[],
): ExplainedPass {
  const writerOf = (key: string): number => among.findIndex((pass) => pass.target.key === key);
  return {
    label,
    key: target.key,
    nodes,
    kernels: steps.map(({ kernel }) => kernel.name),
    reads: inputs.map(({ key }) => writerOf(key)).filter((index) => index >= 0),
    region: target.layout.rect,
    bytes: byteLengthOf(target.layout),
  };
}
