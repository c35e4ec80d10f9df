// The searches for a node to add and for a wire to make.

import type { KernelGraph } from '../../../../core/custom-kernel/graph.ts';
import type { Operation } from '../../../../core/custom-kernel/operation.ts';
import { OPERATION_GROUPS } from '../../../../core/custom-kernel/operations/index.ts';
import { readKernel, type SoundKernel } from '../../../../core/custom-kernel/stored.ts';
import {
  RESULT,
  withNewNode,
  withPlaces,
  type Inlet,
} from '../../../../core/editing/edit-custom-kernel.ts';
import { OUTPUT, type WireStart } from '../../../../core/editing/edit-wires.ts';
import type { Point } from '../../../../core/geometry.ts';
import { titleFrom } from '../../../base/controls/wording.ts';
import { freeSpot } from '../../../base/node-layout/free-space.ts';
import { cutChoices, openPicker, type Choice } from '../../node-editor/index.ts';
import {
  addWire,
  cutWire,
  editMaths,
  isSound,
  nameOfEnd,
  openGraph,
  pinned,
  select,
  wired,
} from './editing.ts';
import { layoutOf, placesIn } from './layout.ts';
import { CARD_WIDTH, GAP, nodeIn, partsOf, sizeOf, wiresOf } from './shape.ts';

/** What a new node reads, and what reads it. */
export interface Joins {
  readonly reads?: WireStart;
  readonly feeds?: readonly Inlet[];
  /** A node that cannot be joined so is offered all the same, to be added by itself. */
  readonly orLoose?: boolean;
}

export function inletsOf(kernel: SoundKernel, to: string): Inlet[] {
  if (to === OUTPUT) return [RESULT];
  const sockets = nodeIn(kernel, to)?.operation.inputs ?? [];
  return sockets.flatMap(({ name, fixed }) => (fixed ? [] : { to, socket: name }));
}

/** With a new node last, if it can be joined as asked. A wire goes to the `x` that a function is of. */
function joined(
  graph: KernelGraph,
  type: string,
  { inputs }: Operation,
  joins: Joins,
): KernelGraph | undefined {
  const { reads, feeds = [] } = joins;
  const added = withNewNode(graph, { type });
  const { id = '' } = added.nodes.at(-1) ?? {};
  const feeding = feeds.reduce((each, inlet) => wired(each, { ...inlet, from: id }), added);
  const sockets = inputs.toSorted((a, b) => Number(b.name === 'x') - Number(a.name === 'x'));
  const ways = reads
    ? sockets.map(({ name }) => wired(feeding, { ...reads, to: id, socket: name }))
    : [feeding];
  return ways.find(isSound);
}

/** Puts the last node at `place`, or as near as is free. What it feeds moves along to make room. */
function placed(
  kernel: SoundKernel,
  graph: KernelGraph,
  place: Point,
  { reads, feeds = [] }: Joins,
): KernelGraph {
  const after = readKernel(graph);
  const node = after instanceof Error ? undefined : nodeIn(after, graph.nodes.at(-1)?.id);
  if (!node) return graph;
  const layout = layoutOf(kernel);
  const [x, y] = [Math.round(place[0]), Math.round(place[1])];
  const next = Math.min(...feeds.map(({ to }) => layout.get(to)?.x ?? Infinity));
  const shift = reads ? Math.max(0, x + CARD_WIDTH + GAP - next) : 0;
  const moved = new Map(
    [...layout].map(([id, rect]) => [id, rect.x < next ? rect : { ...rect, x: rect.x + shift }]),
  );
  moved.set(node.id, freeSpot(moved.values(), { x, y, ...sizeOf(node, []) }));
  return withPlaces(graph, placesIn(moved));
}

function descriptionOf(type: string, { description, inputs, operator }: Operation): string {
  if (operator) return description;
  const args = inputs.length > 0 ? `(${inputs.map(({ name }) => name).join(', ')})` : '';
  return `${description} Typed as ${type}${args}.`;
}

/** Opens at a point of the window, for a node that goes to `place` in the graph. */
export function askForNode(at: Point, place: Point, joins: Joins = { orLoose: true }): void {
  const kernel = openGraph();
  if (!kernel) return;
  const start = pinned(kernel);
  const choices = Object.entries(OPERATION_GROUPS).flatMap(([group, operations]) =>
    Object.entries(operations).flatMap(([type, operation]): Choice[] => {
      const { title } = operation;
      const attached = joined(start, type, operation, joins);
      const graph = attached ?? (joins.orLoose && withNewNode(start, { type }));
      if (!graph) return [];
      // One that can read nothing goes where it could feed the node that it was asked for at.
      const spot: Point = attached ? place : [place[0] - 2 * (CARD_WIDTH + GAP), place[1]];
      const choose = (): void => {
        if (!editMaths(`Add ${title}`, () => placed(kernel, graph, spot, attached ? joins : {})))
          return;
        select(graph.nodes.slice(-1).map(({ id }) => id));
      };
      return [{ title, group, description: descriptionOf(type, operation), choose }];
    }),
  );
  openPicker({ prompt: 'Add a node', choicesFrom: () => choices, at });
}

/** Wiring without a pointer: every socket that a node may feed, and its wires to cut. */
export function askForWire(at: Point, from: string): void {
  const kernel = openGraph();
  const node = kernel && nodeIn(kernel, from);
  if (!kernel || !node) return;
  const wires = wiresOf(kernel);
  const inlets = [...layoutOf(kernel).keys()].flatMap((to) => inletsOf(kernel, to));
  const nameOf = (id: string): string => nameOfEnd(kernel, id);
  const additions = [{ from, label: '' }, ...partsOf(node, wires)].flatMap(({ label, ...start }) =>
    inlets
      .map((inlet) => ({ ...start, ...inlet }))
      .filter((wire) => isSound(wired(kernel.graph, wire)))
      .map((wire): Choice => ({
        title: `${label && `${label} to `}${nameOf(wire.to)}`,
        group: titleFrom(wire.socket),
        description: `From ${nameOf(from)} to the input “${titleFrom(wire.socket)}” of ${nameOf(wire.to)}.`,
        choose: () => addWire(wire),
      })),
  );
  const cuts = cutChoices(from, wires, nameOf, cutWire);
  openPicker({
    prompt: `Wire ${nameOf(from)} to…`,
    choicesFrom: () => [...additions, ...cuts],
    at,
  });
}
