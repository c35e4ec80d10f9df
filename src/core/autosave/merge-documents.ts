import { labelOf } from '../graph/graph.ts';
import { findProblems } from '../graph/problems.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { mapSides, mergeFields, mergeItems, type Fields, type Sides } from './three-way.ts';

export interface MergedDocument {
  readonly document: TintypeDocument;
  /** What the two changed differently, as people call it. Each is as we have it. */
  readonly collisions: readonly string[];
}

const WIRING = 'the graph';

/**
 * Joins two sets of edits of one document, parameter by parameter. If their changes to the graph do
 * not fit together, ours stands, and takes their other changes to the nodes that it has.
 */
export function mergeDocuments(sides: Sides<TintypeDocument>): MergedDocument {
  const merged = mergeGraphs(sides);
  if (!merged.collisions.includes(WIRING) && !hasNewProblem(merged.document, sides)) return merged;
  const { document, collisions } = mergeGraphs({ ...sides, theirs: wiredAsBase(sides) });
  return { document, collisions: [...new Set([...collisions, WIRING])] };
}

function mergeGraphs(sides: Sides<TintypeDocument>): MergedDocument {
  const collisions = new Set<string>();
  const oursOver =
    (subject: string) =>
    <Value>({ ours }: Sides<Value>): Value => {
      collisions.add(subject);
      return ours;
    };

  function mergeNode(versions: Sides<GraphNode | undefined>): GraphNode | undefined {
    const { ours, theirs } = versions;
    if (!ours || ours.type !== theirs?.type) return oursOver(WIRING)(versions);
    return mergeFields(versions, (values, key) => {
      if (key === 'position') return values.ours;
      const settle = oursOver(key === 'inputs' ? WIRING : labelOf(ours));
      if (key !== 'inputs' && key !== 'params') return settle(values);
      const fields = mergeFields(values as Sides<Fields | undefined>, settle);
      return Object.keys(fields).length > 0 ? fields : undefined;
    }) as GraphNode;
  }

  const nodes = mapSides(sides, (side) => side.nodes);
  const document = mergeFields(sides, (values, key) => {
    if (key === 'nodes') return mergeItems(nodes, ({ id }) => id, mergeNode);
    return key === 'time' ? values.ours : oursOver(WIRING)(values);
  }) as TintypeDocument;
  return { document, collisions: [...collisions] };
}

function hasNewProblem(merged: TintypeDocument, { ours, theirs }: Sides<TintypeDocument>): boolean {
  const known = new Set([ours, theirs].flatMap(findProblems).map(({ message }) => message));
  return findProblems(merged).some(({ message }) => !known.has(message));
}

/** Their document as if they had not added, removed or rewired a node, or touched one that we removed. */
function wiredAsBase({ base, ours, theirs }: Sides<TintypeDocument>): TintypeDocument {
  const nodes = base.nodes.map((node) => {
    const isIt = ({ id, type }: GraphNode): boolean => id === node.id && type === node.type;
    const changed = ours.nodes.some(isIt) && theirs.nodes.find(isIt);
    return changed ? { ...changed, inputs: node.inputs } : node;
  });
  return { ...base, nodes };
}
