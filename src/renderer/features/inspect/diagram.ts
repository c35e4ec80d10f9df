import type { CapturedFrame, CapturedPass } from '../../../core/capture/schema.ts';
import { mainInputOf } from '../../../core/graph/graph.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import { findFilter } from '../../../core/filters/catalogue.ts';

export type Stage = 'written' | 'optimised' | 'passes';

export interface Box {
  readonly title: string;
  readonly note: string;
  /** The node that it stands for, unless it stands for a pass. */
  readonly node?: string;
  /** The boxes that feed it. */
  readonly reads: readonly number[];
  /** The passes that work for it, in order. */
  readonly passes: readonly number[];
}

type Node = CapturedFrame['nodes'][number];

export function diagramOf(
  stage: Stage,
  frame: CapturedFrame,
  passes: readonly CapturedPass[],
): Box[] {
  if (stage === 'passes') {
    return passes.map(({ label, group, cache, reads }, index) => ({
      title: `${index + 1}. ${group}`,
      note: `${cache === 'hit' ? 'Cached' : 'Ran'}${label.slice(group.length)}`,
      reads: reads.filter((read) => read < passes.length),
      passes: [index],
    }));
  }

  const gone = new Set(stage === 'optimised' ? frame.dropped.map(({ node }) => node) : []);
  const kept = frame.nodes.filter(({ id }) => !gone.has(id));
  const byId = new Map(frame.nodes.map((node) => [node.id, node]));

  /** A dropped node passes its main input on. */
  function standInFor(wired: string): number[] {
    const chain = new Set([wired]);
    for (const id of chain) {
      const node = byId.get(id);
      if (node && !gone.has(id)) return [kept.indexOf(node)];
      const from = node && mainInputOf(node as GraphNode);
      if (from !== undefined) chain.add(from);
    }
    return [];
  }

  return kept.map((node) => ({
    title: node.label,
    node: node.id,
    note: kindOf(node),
    reads: [...new Set(Object.values(node.inputs).flat().flatMap(standInFor))],
    passes: passes.flatMap(({ nodes }, index) => (nodes.includes(node.id) ? index : [])),
  }));
}

/** Nothing where the label says it already. */
function kindOf({ type, label, transient }: Node): string {
  if (transient) return 'Not part of your edit';
  const title = findFilter(type)?.title ?? type;
  return title === label ? '' : title;
}
