import { addNode, findNode, freshId } from './edit-nodes.ts';
import { connect, removeNode } from './edit-wires.ts';
import { upstreamOf } from './graph.ts';
import type { TintypeDocument } from './schema.ts';

/** Wires a picture file to a node's `reference`. The source that it replaces goes, if now unused. */
export function withReference(
  document: TintypeDocument,
  id: string,
  path: string,
): TintypeDocument {
  const old = findNode(document, [findNode(document, id)?.inputs?.['reference']].flat()[0]);
  const source = {
    id: freshId(document, 'reference'),
    type: 'source',
    label: 'Reference',
    params: { path },
  };
  const wired = connect(addNode(document, source), source.id, id, 'reference');
  if (old?.type !== 'source') return wired;
  const isRead = [wired.output, ...wired.nodes.flatMap(upstreamOf)].includes(old.id);
  return isRead ? wired : removeNode(wired, old.id);
}
