import { addNode, findNode, freshId } from '../graph/edit-nodes.ts';
import { connect, removeNode } from './edit-wires.ts';
import { upstreamOf } from '../graph/graph.ts';
import type { TintypeDocument } from '../document/schema.ts';

/** Wires a picture file to a node's socket. The source that it replaces goes, if now unused. */
export function withReference(
  document: TintypeDocument,
  id: string,
  path: string,
  socket: string = 'reference',
): TintypeDocument {
  const old = findNode(document, [findNode(document, id)?.inputs?.[socket]].flat()[0]);
  const source = {
    id: freshId(document, socket),
    type: 'source',
    label: socket.charAt(0).toUpperCase() + socket.slice(1),
    params: { path },
  };
  const wired = connect(addNode(document, source), source.id, id, socket);
  if (old?.type !== 'source') return wired;
  const isRead = [wired.output, ...wired.nodes.flatMap(upstreamOf)].includes(old.id);
  return isRead ? wired : removeNode(wired, old.id);
}
