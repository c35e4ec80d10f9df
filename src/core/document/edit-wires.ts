import { findFilter } from '../filters/catalogue.ts';
import { addNode, findNode, updateNodes } from './edit-nodes.ts';
import { mainInputOf, mainSocketOf, ancestryOf, labelOf, upstreamOf } from './graph.ts';
import type { GraphNode, TintypeDocument } from './schema.ts';

/** Stands for the document's output where a wire needs a node to end at. No node has this id. */
export const OUTPUT = '';

export interface Wire {
  readonly from: string;
  /** A node's id, or `OUTPUT`. */
  readonly to: string;
  readonly socket: string;
}

/** Every wire whose start exists, the one to the output included. */
export function wiresOf({ nodes, output }: TintypeDocument): Wire[] {
  const ids = new Set(nodes.map(({ id }) => id));
  const wires = nodes.flatMap(({ id, inputs = {} }) =>
    Object.entries(inputs).flatMap(([socket, sources]) =>
      [sources].flat().map((from) => ({ from, to: id, socket })),
    ),
  );
  return [...wires, { from: output, to: OUTPUT, socket: 'image' }].filter(({ from }) =>
    ids.has(from),
  );
}

/** A sentence that says why the wire would make a cycle, if it would. */
export function whyNotWire(document: TintypeDocument, { from, to }: Wire): string | undefined {
  const [start, end] = [findNode(document, from), findNode(document, to)];
  if (!start || !end || !ancestryOf(document, from).has(to)) return undefined;
  return from === to
    ? `“${labelOf(start)}” cannot be wired to itself.`
    : `That wire would make a loop: “${labelOf(start)}” is made from “${labelOf(end)}”.`;
}

export function connect(
  document: TintypeDocument,
  from: string,
  to: string,
  socket: string,
): TintypeDocument {
  if (to === OUTPUT) return { ...document, output: from };
  return updateNodes(document, [to], (node) => ({
    ...node,
    inputs: { ...node.inputs, [socket]: from },
  }));
}

/** The wire to the output can be moved but not cut, since a document must have one. */
export function disconnect(document: TintypeDocument, { from, to, socket }: Wire): TintypeDocument {
  return updateNodes(document, [to], (node) => {
    const { [socket]: sources = [], ...others } = node.inputs ?? {};
    const left = [sources].flat().filter((id) => id !== from);
    if (left.length === [sources].flat().length) return node;
    return { ...node, inputs: left.length > 0 ? { ...others, [socket]: left } : others };
  });
}

/** Leads a wire through a node that is already in the document. */
export function insertOnWire(document: TintypeDocument, id: string, wire: Wire): TintypeDocument {
  const node = findNode(document, id);
  const socket = node && mainSocketOf(node);
  if (socket === undefined) return document;
  return connect(connect(document, wire.from, id, socket), id, wire.to, wire.socket);
}

/** Makes everything that reads `from`, the output included, read `to`, or nothing. */
function redirect(document: TintypeDocument, from: string, to?: string): TintypeDocument {
  const readers = document.nodes.filter((node) => upstreamOf(node).includes(from));
  const rewired = updateNodes(
    document,
    readers.map(({ id }) => id),
    (node) => {
      const inputs: NonNullable<GraphNode['inputs']> = {};
      for (const [socket, wires] of Object.entries(node.inputs ?? {})) {
        const moved = [wires].flat().flatMap((id) => (id === from ? (to ?? []) : id));
        const wired = Array.isArray(wires) ? moved : moved[0];
        if (wired !== undefined) inputs[socket] = wired;
      }
      return { ...node, inputs };
    },
  );
  return document.output === from ? { ...rewired, output: to ?? '' } : rewired;
}

/** Puts a new node between `after` and everything that read it. */
export function insertAfter(
  document: TintypeDocument,
  after: string,
  node: GraphNode,
): TintypeDocument {
  const inserted = addNode(redirect(document, after, node.id), node);
  return connect(inserted, after, node.id, mainSocketOf(node) ?? 'image');
}

/** Heals the wire: what read the node reads its main input, unless that only gave a mask its size. */
function healAround(document: TintypeDocument, node: GraphNode): TintypeDocument {
  const filter = findFilter(node.type);
  const passesOn = !filter || Object.values(filter.inputs)[0]?.type === filter.output;
  return redirect(document, node.id, passesOn ? mainInputOf(node) : undefined);
}

export function removeNode(document: TintypeDocument, id: string): TintypeDocument {
  const node = findNode(document, id);
  if (!node) return document;
  const healed = healAround(document, node);
  return { ...healed, nodes: healed.nodes.filter((other) => other.id !== id) };
}

/** Takes a node off its wire, which heals. It keeps its settings and its other inputs. */
export function detachNode(document: TintypeDocument, id: string): TintypeDocument {
  const node = findNode(document, id);
  const [from, socket] = node ? [mainInputOf(node), mainSocketOf(node)] : [];
  if (!node || from === undefined || socket === undefined) return document;
  return disconnect(healAround(document, node), { from, to: id, socket });
}
