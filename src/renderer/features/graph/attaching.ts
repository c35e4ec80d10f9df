// Where a new node goes in the graph, and what it is wired to.

import { addNode, findNode, updateNodes, withoutPosition } from '../../../core/graph/edit-nodes.ts';
import {
  OUTPUT,
  connect,
  insertAfter,
  insertOnWire,
  startOf,
  takesMany,
  type Wire,
  type WireStart,
} from '../../../core/editing/edit-wires.ts';
import { mainInputOf } from '../../../core/graph/graph.ts';
import { photoOf } from '../../../core/graph/photo.ts';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import type { Point } from '../../../core/geometry.ts';
import { crowds, freeSpot } from '../../base/node-layout/free-space.ts';
import { fitsWireFrom } from './hit-tests.ts';
import { layoutOf } from './layout.ts';
import { inputsOf, outputTypeOf, sizeOf } from './node-shape.ts';

/** What a new node is joined to. */
export type Attachment =
  | { readonly onWire: Wire }
  /** Between a node and everything that reads it. */
  | { readonly after: string }
  /** As one more reader of a node. */
  | WireStart
  | { readonly to: string; readonly socket: string };

/** Gives an unwired main input a picture, so that a mask has the right size and subject at once. */
function fed(
  document: TintypeDocument,
  node: GraphNode,
  picture: string | undefined,
): TintypeDocument {
  const [main] = inputsOf(node);
  if (picture === undefined || main?.type !== 'image') return document;
  return connect(document, picture, node.id, main.name);
}

/** The picture that a node works on. A stack, like a photo, is its own. */
function pictureInto(document: TintypeDocument, id: string): string | undefined {
  const node = findNode(document, id);
  if (node && inputsOf(node)[0]?.many) return id;
  return (node && mainInputOf(node)) ?? photoOf(document)?.id;
}

/** A blend has something to show at once: the edit so far, over the photo as it was. */
function withPhotoOnOtherInputs(document: TintypeDocument, node: GraphNode): GraphNode {
  const photo = photoOf(document)?.id ?? document.output;
  const required = inputsOf(node).filter(({ optional }) => !optional);
  return { ...node, inputs: Object.fromEntries(required.map(({ name }) => [name, photo])) };
}

function loose(document: TintypeDocument, node: GraphNode): TintypeDocument {
  const needsPhoto = inputsOf(node)[0]?.optional || outputTypeOf(node) === 'mask';
  return fed(addNode(document, node), node, needsPhoto ? photoOf(document)?.id : undefined);
}

function reading(document: TintypeDocument, node: GraphNode, wire: WireStart): TintypeDocument {
  const { from, outlet } = wire;
  const start = findNode(document, from);
  const sockets = inputsOf(node);
  const socket = sockets.find(({ type }) => type === outputTypeOf(start, outlet)) ?? sockets[0];
  if (!socket) return loose(document, node);
  const picture = socket.many ? undefined : pictureInto(document, from);
  const wired = connect(
    fed(addNode(document, node), node, picture),
    startOf(wire),
    node.id,
    socket.name,
  );
  const continuesChain = startOf(wire) === document.output && fitsWireFrom(node, start, outlet);
  return continuesChain ? connect(wired, node.id, OUTPUT, 'image') : wired;
}

function feeding(
  document: TintypeDocument,
  node: GraphNode,
  to: string,
  socket: string,
): TintypeDocument {
  const reader = findNode(document, to);
  const input = takesMany(reader, socket) ? undefined : pictureInto(document, to);
  const picture = to === OUTPUT ? document.output : input;
  return connect(fed(addNode(document, node), node, picture), node.id, to, socket);
}

/** The node stays where it was dropped if there is room, and else the chain opens up for it. */
export function droppedOnWire(document: TintypeDocument, id: string, wire: Wire): TintypeDocument {
  const layout = layoutOf(document);
  const own = layout.get(id);
  const crowded = [...layout].some(([other, rect]) => other !== id && own && crowds(rect, own));
  const inserted = insertOnWire(document, id, wire);
  return crowded ? updateNodes(inserted, [id], withoutPosition) : inserted;
}

/** The node with its top left corner at `at`, or as near as is free. */
function placedNear(document: TintypeDocument, node: GraphNode, [left, top]: Point): GraphNode {
  const taken = [...layoutOf(document)].flatMap(([id, rect]) => (id === OUTPUT ? [] : rect));
  const { x, y } = freeSpot(taken, { x: Math.round(left), y: Math.round(top), ...sizeOf(node) });
  return { ...node, position: [x, y] };
}

/** Adds a node with its top left corner at `at`, or as near as is free, or else beside its input. */
export function withNewNode(
  document: TintypeDocument,
  template: GraphNode,
  attachment?: Attachment,
  at?: Point,
): TintypeDocument {
  if (attachment && 'onWire' in attachment) {
    const position = at && ([Math.round(at[0]), Math.round(at[1])] as const);
    const node = position ? { ...template, position } : template;
    return droppedOnWire(addNode(document, node), node.id, attachment.onWire);
  }
  const node = at ? placedNear(document, template, at) : template;
  if (!attachment) return loose(document, node);
  if ('to' in attachment) return feeding(document, node, attachment.to, attachment.socket);
  if ('from' in attachment) return reading(document, node, attachment);

  const { after } = attachment;
  const start = findNode(document, after);
  if (fitsWireFrom(node, start)) {
    return insertAfter(document, after, withPhotoOnOtherInputs(document, node));
  }
  const socket =
    start && inputsOf(start).find(({ name }) => name === 'mask' && !start.inputs?.[name]);
  if (socket && outputTypeOf(node) === 'mask') return feeding(document, node, after, socket.name);
  return reading(document, node, { from: after });
}
