import type { KernelGraph } from '../../../../core/custom-kernel/graph.ts';
import type { SoundKernel } from '../../../../core/custom-kernel/stored.ts';
import {
  RESULT,
  withNewNode,
  withoutNode,
  withPlaces,
} from '../../../../core/editing/edit-custom-kernel.ts';
import { union, type Point } from '../../../../core/geometry.ts';
import { freeSpot } from '../../../base/node-layout/free-space.ts';
import { actingOn } from '../../../state/commands/command.ts';
import {
  fit,
  fitGraph,
  graphCommand,
  pointBeside,
  setRenaming,
  useGraph,
  VIEWPORT_COMMANDS,
  type GraphCommand,
  type GraphCommandName,
} from '../../node-editor/index.ts';
import { addWire, cutWire, editMaths, openGraph, select, selectedIds } from './editing.ts';
import { layoutOf, tidyPlaces } from './layout.ts';
import { askForNode, askForWire } from './pickers.ts';
import { GAP, wiresOf } from './shape.ts';

function onKernel(name: GraphCommandName, run: (kernel: SoundKernel) => void): GraphCommand {
  return graphCommand(name, actingOn(openGraph, run));
}

function onSelection(
  name: GraphCommandName,
  run: (active: string, kernel: SoundKernel) => void,
): GraphCommand {
  return {
    ...onKernel(name, (kernel) => run(selectedIds().at(-1) ?? '', kernel)),
    enabled: () => selectedIds().length > 0,
  };
}

/** Into the selected wire, after the selected node, or else by itself under the rest. */
export const add = onKernel('add', (kernel) => {
  const { selectedWire: wire } = useGraph.getState();
  const from = wire?.from ?? selectedIds().at(-1);
  const layout = layoutOf(kernel);
  const before = from === undefined ? undefined : layout.get(from);
  if (from === undefined || !before) {
    const { x, y, height } = [...layout.values()].reduce(union);
    return askForNode(pointBeside(undefined), [x, y + height + GAP]);
  }
  const feeds = wire
    ? [wire]
    : wiresOf(kernel).filter((each) => each.from === from && !each.outlet);
  const place: Point = [before.x + before.width + GAP, before.y];
  askForNode(pointBeside({ id: from }), place, {
    reads: wire ?? { from },
    feeds,
    orLoose: true,
  });
});

const wire = onSelection('wire', (id) => askForWire(pointBeside({ id }), id));
const makeOutput = onSelection('output', (from) => addWire({ from, ...RESULT }));
const rename = onSelection('rename', (id) => setRenaming(id));

/** Each copy reads what its original does. */
const duplicate = onSelection('duplicate', (_, kernel) => {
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

const remove = onSelection('delete', () => {
  editMaths('Delete nodes', (graph) => selectedIds().reduce(withoutNode, graph));
  select([]);
});

const removeWire = graphCommand('delete-wire', {
  enabled: () => useGraph.getState().selectedWire !== undefined,
  run() {
    const { selectedWire } = useGraph.getState();
    select([]);
    if (selectedWire) cutWire(selectedWire);
  },
});

const selectAll = onKernel('select-all', ({ graph }) => select(graph.nodes.map(({ id }) => id)));

export const tidy = onKernel('tidy', (kernel) => {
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
  [tidy, fit],
];

export const MATHS_COMMANDS: readonly GraphCommand[] = [
  ...ON_NODES.flat(),
  selectAll,
  tidy,
  removeWire,
  ...VIEWPORT_COMMANDS,
];

export function menuSections(): GraphCommand[][] {
  if (selectedIds().length > 0) return ON_NODES;
  return removeWire.enabled?.() ? [[add, removeWire]] : ON_NOTHING;
}
