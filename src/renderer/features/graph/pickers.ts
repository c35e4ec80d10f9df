import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { OUTPUT, startOf, wiresOf, type WireStart } from '../../../core/editing/edit-wires.ts';
import type { FilterDescriptor } from '../../../core/filters/descriptor.ts';
import type { Point } from '../../../core/geometry.ts';
import { findNode } from '../../../core/graph/edit-nodes.ts';
import { ancestryOf, labelOf, wiredTo } from '../../../core/graph/graph.ts';
import { titleFrom } from '../../base/controls/wording.ts';
import type { Entry } from '../../state/filters/entry.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { cutChoices, openPicker, type Choice } from '../node-editor/index.ts';
import { addToGraph } from './adding.ts';
import type { Attachment } from './attaching.ts';
import { addWire, cutWire, nameOfEnd } from './editing.ts';
import { drawnOf } from './folding.ts';
import { extraOutputsOf, inputsOf, outputTypeOf } from './node-shape.ts';

/** 0 for a filter that does not fit the loose end of the wire, and more the better it does. */
function fitOf(
  document: TintypeDocument,
  filter: FilterDescriptor,
  attachment?: Attachment,
): number {
  if (attachment && 'from' in attachment) {
    const carried = outputTypeOf(findNode(document, attachment.from), attachment.outlet);
    const index = Object.values(filter.inputs).findIndex(({ type }) => type === carried);
    return index === 0 ? 2 : Number(index > 0);
  }
  if (attachment && 'to' in attachment) {
    const reader = findNode(document, attachment.to);
    const socket = reader && inputsOf(reader).find(({ name }) => name === attachment.socket);
    return Number(filter.output === (socket?.type ?? 'image'));
  }
  return 1;
}

/** Opens the search at a point of the window, for a node that goes to `place` in the graph. */
export function askForNode(at: Point, attachment?: Attachment, place?: Point): void {
  const document = currentPhoto()?.document;
  if (!document) return;
  const choicesFrom = (entries: readonly Entry[]): Choice[] =>
    entries
      .map((entry) => ({
        ...entry,
        fit: fitOf(document, entry.filter, attachment),
        choose: () => addToGraph([entry.template], attachment, place),
      }))
      .filter(({ fit }) => fit > 0)
      .sort((a, b) => b.fit - a.fit);
  openPicker({ prompt: 'Add a node', choicesFrom, at });
}

function wiresToAdd(document: TintypeDocument, start: WireStart): Choice[] {
  const before = ancestryOf(document, start.from);
  const ends = document.nodes
    .filter(({ id }) => !before.has(id))
    .flatMap((node) => inputsOf(node).map(({ name }) => ({ node, socket: name })))
    .filter(({ node, socket }) => !wiredTo(node, socket).includes(startOf(start)))
    .map(({ node, socket }) => ({ to: node.id, socket, title: labelOf(node) }));
  const marker = { to: OUTPUT, socket: 'image', title: 'Output' };
  const { outlet } = start;
  const name = `${outlet ? `the ${outlet} of ` : ''}${nameOfEnd(document, start.from)}`;
  return [...ends, ...(document.output === startOf(start) ? [] : [marker])].map(
    ({ to, socket, title }) => ({
      title: outlet ? `${titleFrom(outlet)} to ${title}` : title,
      group: titleFrom(socket),
      description: `Wires ${name} to the ${socket} input of ${nameOfEnd(document, to)}.`,
      choose: () => addWire({ ...start, to, socket }),
    }),
  );
}

/** Wiring without a pointer: lists every socket that `start` may feed, and the wires to cut. */
export function askForWire(at: Point, start: GraphNode): void {
  const document = currentPhoto()?.document;
  if (!document) return;
  const from = start.id;
  const outlets = [undefined, ...extraOutputsOf(start).map(({ name }) => name)];
  const additions = outlets.flatMap((outlet) => wiresToAdd(document, { from, outlet }));
  const wires = wiresOf(drawnOf(document)).filter(({ to }) => to !== OUTPUT);
  const cuts = cutChoices(from, wires, (id) => nameOfEnd(document, id), cutWire);
  openPicker({
    prompt: `Wire ${labelOf(start)} to…`,
    choicesFrom: () => [...additions, ...cuts],
    at,
  });
}
