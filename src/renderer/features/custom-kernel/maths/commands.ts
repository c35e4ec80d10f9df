// A kernel's graph answers to the keys of the photo's, so these borrow those commands' titles and keys.

import type { KeyboardEvent } from 'react';
import { union, type Point } from '../../../../core/geometry.ts';
import {
  RESULT,
  withNewNode,
  withoutNode,
  withPlaces,
} from '../../../../core/editing/edit-custom-kernel.ts';
import type { KernelGraph } from '../../../../core/custom-kernel/graph.ts';
import type { SoundKernel } from '../../../../core/custom-kernel/stored.ts';
import * as like from '../../graph/commands.ts';
import {
  fitGraph,
  freeSpot,
  neighborOf,
  NUDGE,
  stepOf,
  useGraph,
  type Direction,
  type GraphCommand,
} from '../../graph/index.ts';
import {
  addWire,
  cutWire,
  editMaths,
  moveNodes,
  openGraph,
  select,
  selectedIds,
} from './editing.ts';
import { layoutOf, tidyPlaces } from './layout.ts';
import { askForNode, askForWire } from './pickers.ts';
import { GAP, wiresOf } from './shape.ts';

function onKernel(model: GraphCommand, run: (kernel: SoundKernel) => void): GraphCommand {
  return {
    ...model,
    enabled: () => true,
    run() {
      const kernel = openGraph();
      if (kernel) run(kernel);
    },
  };
}

function onSelection(
  model: GraphCommand,
  run: (active: string, kernel: SoundKernel) => void,
): GraphCommand {
  return {
    ...onKernel(model, (kernel) => run(selectedIds().at(-1) ?? '', kernel)),
    enabled: () => selectedIds().length > 0,
  };
}

/** Into the selected wire, after the selected node, or else by itself under the rest. */
export const add = onKernel(like.add, (kernel) => {
  const { selectedWire: wire } = useGraph.getState();
  const from = wire?.from ?? selectedIds().at(-1);
  const layout = layoutOf(kernel);
  const before = from === undefined ? undefined : layout.get(from);
  if (from === undefined || !before) {
    const { x, y, height } = [...layout.values()].reduce(union);
    return askForNode(like.pointBeside(undefined), [x, y + height + GAP]);
  }
  const feeds = wire
    ? [wire]
    : wiresOf(kernel).filter((each) => each.from === from && !each.outlet);
  const place: Point = [before.x + before.width + GAP, before.y];
  askForNode(like.pointBeside({ id: from }), place, {
    reads: wire ?? { from },
    feeds,
    orLoose: true,
  });
});

const wire = onSelection(like.wire, (id) => askForWire(like.pointBeside({ id }), id));
const makeOutput = onSelection(like.makeOutput, (from) => addWire({ from, ...RESULT }));
const rename = onSelection(like.rename, (id) => useGraph.setState({ renaming: id }));

/** Each copy reads what its original does. */
const duplicate = onSelection(like.duplicate, (_, kernel) => {
  const layout = layoutOf(kernel);
  const taken = [...layout.values()];
  const originals = kernel.graph.nodes.filter(({ id }) => selectedIds().includes(id));
  const added = editMaths('Duplicate nodes', (graph) =>
    originals.reduce<KernelGraph>((each, { id, ...node }) => {
      const spot = freeSpot(taken, layout.get(id) ?? taken.reduce(union));
      taken.push(spot);
      return withNewNode(each, { ...node, position: [spot.x, spot.y] });
    }, graph),
  );
  if (added)
    select(
      openGraph()
        ?.graph.nodes.slice(-originals.length)
        .map(({ id }) => id) ?? [],
    );
});

const remove = onSelection(like.remove, () => {
  editMaths('Delete nodes', (graph) => selectedIds().reduce(withoutNode, graph));
  select([]);
});

const removeWire: GraphCommand = {
  ...like.removeWire,
  enabled: () => useGraph.getState().selectedWire !== undefined,
  run() {
    const { selectedWire } = useGraph.getState();
    select([]);
    if (selectedWire) cutWire(selectedWire);
  },
};

const selectAll = onKernel(like.selectAll, ({ graph }) => select(graph.nodes.map(({ id }) => id)));

export const tidy = onKernel(like.tidy, (kernel) => {
  editMaths('Tidy kernel', (graph) => withPlaces(graph, tidyPlaces(kernel)));
  fitGraph();
});

const ON_NODES = [
  [makeOutput, rename],
  [add, wire],
  [duplicate, remove],
];
const ON_NOTHING = [
  [add, selectAll],
  [tidy, like.fit],
];

export const MATHS_COMMANDS: readonly GraphCommand[] = [
  ...ON_NODES.flat(),
  ...ON_NOTHING.flat(),
  removeWire,
  like.zoomIn,
  like.zoomOut,
];

export function menuSections(): GraphCommand[][] {
  if (selectedIds().length > 0) return ON_NODES;
  return removeWire.enabled?.() ? [[add, removeWire]] : ON_NOTHING;
}

export function onArrow({ altKey, shiftKey }: KeyboardEvent, direction: Direction): void {
  const kernel = openGraph();
  if (!kernel) return;
  const [layout, selection] = [layoutOf(kernel), selectedIds()];
  const active = selection.at(-1);
  if (altKey) {
    const [dx, dy] = stepOf(direction);
    const moving = [...layout].filter(([id]) => selection.includes(id));
    if (active)
      moveNodes(new Map(moving.map(([id, { x, y }]) => [id, [x + dx * NUDGE, y + dy * NUDGE]])));
    return;
  }
  const next = active ? neighborOf(layout, active, direction) : kernel.checked.nodes[0]?.id;
  if (next) select(shiftKey ? [...selection.filter((id) => id !== next), next] : [next]);
}
