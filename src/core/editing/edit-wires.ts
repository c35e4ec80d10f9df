import { findFilter } from '../filters/catalogue.ts';
import { addNode, findNode, updateNodes } from '../graph/edit-nodes.ts';
import { ancestryOf, labelOf, mainReferenceOf, mainSocketOf, wiredTo } from '../graph/graph.ts';
import { photoOf, photoWireOf, withPhoto } from '../graph/photo.ts';
import { outletOf, referenceTo } from '../graph/reference.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';

/** Stands for the document's output where a wire needs a node to end at. No node has this id. */
export const OUTPUT = '';

export interface WireStart {
  /** A node's id. */
  readonly from: string;
  /** Which of that node's extra outputs it carries, if not its main one. */
  readonly outlet?: string | undefined;
}

export interface Wire extends WireStart {
  /** A node's id, or `OUTPUT`. */
  readonly to: string;
  readonly socket: string;
}

/** A wire's start, as a document writes it. */
export function startOf({ from, outlet }: WireStart): string {
  return referenceTo({ id: from, socket: outlet });
}

export function takesMany(node: GraphNode | undefined, socket: string | undefined): boolean {
  return Boolean(node && socket !== undefined && findFilter(node.type)?.inputs[socket]?.many);
}

/** Every wire whose start exists, the one to the output included. */
export function wiresOf({ nodes, output }: TintypeDocument): Wire[] {
  const ids = new Set(nodes.map(({ id }) => id));
  function wireOf(start: string, to: string, socket: string): Wire {
    const { id: from, socket: outlet } = outletOf(start, ids);
    return { from, to, socket, ...(outlet !== undefined && { outlet }) };
  }
  const wires = nodes.flatMap(({ id, inputs = {} }) =>
    Object.entries(inputs).flatMap(([socket, starts]) =>
      [starts].flat().map((start) => wireOf(start, id, socket)),
    ),
  );
  return [...wires, wireOf(output, OUTPUT, 'image')].filter(({ from }) => ids.has(from));
}

/** A sentence that says why the wire would make a cycle, if it would. */
export function whyNotWire(document: TintypeDocument, { from, to }: Wire): string | undefined {
  const [start, end] = [findNode(document, from), findNode(document, to)];
  if (!start || !end || !ancestryOf(document, from).has(to)) return undefined;
  return from === to
    ? `“${labelOf(start)}” cannot be wired to itself.`
    : `That wire would make a loop: “${labelOf(start)}” is made from “${labelOf(end)}”.`;
}

/**
 * Every edit to the wires ends here, so that none of them changes which picture is the photo. An
 * output that is left with nothing to show shows that.
 */
function keepingPhoto(before: TintypeDocument, after: TintypeDocument): TintypeDocument {
  const photo = photoOf(before)?.id;
  return withPhoto({ ...after, output: after.output || (photo ?? '') }, photo);
}

/** A socket that takes many gains the wire, and any other has it in place of its own. */
export function connect(
  document: TintypeDocument,
  start: string,
  to: string,
  socket: string,
): TintypeDocument {
  if (to === OUTPUT) return keepingPhoto(document, { ...document, output: start });
  const wired = updateNodes(document, [to], (node) => {
    const held = wiredTo(node, socket);
    const many = held.includes(start) ? held : [...held, start];
    return {
      ...node,
      inputs: { ...node.inputs, [socket]: takesMany(node, socket) ? many : start },
    };
  });
  return keepingPhoto(document, wired);
}

/** Gives each of a node's wires another start, or cuts it. A list keeps its order. */
export function rewired(
  node: GraphNode,
  change: (start: string, socket: string) => string | undefined,
): GraphNode {
  if (!node.inputs) return node;
  const inputs: NonNullable<GraphNode['inputs']> = {};
  for (const [socket, starts] of Object.entries(node.inputs)) {
    const kept = [starts].flat().flatMap((start) => change(start, socket) ?? []);
    if (kept[0] !== undefined) inputs[socket] = Array.isArray(starts) ? kept : kept[0];
  }
  return JSON.stringify(inputs) === JSON.stringify(node.inputs) ? node : { ...node, inputs };
}

function withStart(document: TintypeDocument, wire: Wire, next?: string): TintypeDocument {
  return updateNodes(document, [wire.to], (node) =>
    rewired(node, (start, socket) =>
      socket === wire.socket && start === startOf(wire) ? next : start,
    ),
  );
}

/** The wire to the output can be moved but not cut, since a document must have one. */
export function disconnect(document: TintypeDocument, wire: Wire): TintypeDocument {
  return keepingPhoto(document, withStart(document, wire));
}

/** Leads a wire through a node that is already in the document. */
export function insertOnWire(document: TintypeDocument, id: string, wire: Wire): TintypeDocument {
  const node = findNode(document, id);
  const socket = node && mainSocketOf(node);
  if (socket === undefined) return document;
  const fed = connect(document, startOf(wire), id, socket);
  return keepingPhoto(fed, wire.to === OUTPUT ? { ...fed, output: id } : withStart(fed, wire, id));
}

/** Makes everything that reads `from`, the output included, read `to`, or nothing. */
function redirect(document: TintypeDocument, from: string, to?: string): TintypeDocument {
  const moved = (start: string): string | undefined => (start === from ? to : start);
  const nodes = document.nodes.map((node) => rewired(node, moved));
  return { ...document, nodes, output: moved(document.output) ?? '' };
}

/** Puts a new node between `after` and everything that read it. */
export function insertAfter(
  document: TintypeDocument,
  after: string,
  node: GraphNode,
): TintypeDocument {
  const inserted = addNode(redirect(document, after, node.id), node);
  return keepingPhoto(document, connect(inserted, after, node.id, mainSocketOf(node) ?? 'image'));
}

/** What takes a node's place: the input that brought it the photo, or for a mask the one before. */
function heirOf(document: TintypeDocument, node: GraphNode): string | undefined {
  const filter = findFilter(node.type);
  const sockets = Object.entries(filter?.inputs ?? {});
  if (!filter || sockets[0]?.[1].type === filter.output) return photoWireOf(document, node);
  return sockets.flatMap(([name, { type }]) =>
    type === filter.output ? wiredTo(node, name) : [],
  )[0];
}

/** Heals the wire. Nothing can stand in for the node's extra outputs. */
function healAround(document: TintypeDocument, node: GraphNode): TintypeDocument {
  const filter = findFilter(node.type);
  return Object.keys(filter?.extraOutputs ?? {}).reduce(
    (graph, outlet) => redirect(graph, startOf({ from: node.id, outlet })),
    redirect(document, node.id, heirOf(document, node)),
  );
}

/** The photo stays. */
export function removeNode(document: TintypeDocument, id: string): TintypeDocument {
  const node = findNode(document, id);
  if (!node || node === photoOf(document)) return document;
  const healed = healAround(document, node);
  const nodes = healed.nodes.filter((other) => other.id !== id);
  return keepingPhoto(document, { ...healed, nodes });
}

/** Takes a node off its wire, which heals. It keeps its settings, its other inputs and any frames. */
export function detachNode(document: TintypeDocument, id: string): TintypeDocument {
  const node = findNode(document, id);
  const [from, socket] = node ? [mainReferenceOf(node), mainSocketOf(node)] : [];
  if (!node || from === undefined || socket === undefined) return document;
  const healed = keepingPhoto(document, healAround(document, node));
  return takesMany(node, socket) ? healed : disconnect(healed, { from, to: id, socket });
}
