import type { GraphNode } from '../../../core/document/schema.ts';
import { OUTPUT } from '../../../core/editing/edit-wires.ts';
import { useCanvas, viewNode } from '../../state/canvas/store.ts';
import { actingOn, isEnabled, type Action } from '../../state/commands/command.ts';
import { showGraph } from '../../state/layout.ts';
import { selectNodes } from '../../state/photos/editing.ts';
import { currentPhoto, hasPhoto } from '../../state/photos/store.ts';
import {
  fit,
  graphCommand,
  pointBeside,
  selectWire,
  setRenaming,
  useGraph,
  VIEWPORT_COMMANDS,
  type GraphCommand,
} from '../node-editor/index.ts';
import {
  addCopies,
  addWire,
  copySelection,
  cutWire,
  deleteNodes,
  detachNodes,
  selectedNodes,
  selectionToCopy,
  tidyGraph,
  toggleBypass,
  toggleFrames,
  useCopiedNodes,
} from './editing.ts';
import { drawnOf } from './folding.ts';
import { inputsOf } from './node-shape.ts';
import { askForNode, askForWire } from './pickers.ts';

function onSelection(run: (nodes: readonly GraphNode[]) => void): Action {
  return actingOn(selectedNodes, run, ({ length }) => length > 0);
}

/** A card in the list selects all of its nodes, and the last of them is its result. */
function activeNode(): GraphNode | undefined {
  const id = currentPhoto()?.selection.at(-1);
  return selectedNodes().find((node) => node.id === id);
}

export const add = graphCommand('add', {
  run() {
    const node = activeNode();
    askForNode(pointBeside(node), node && { after: node.id });
    showGraph();
  },
});

const wire = graphCommand(
  'wire',
  actingOn(activeNode, (node) => askForWire(pointBeside(node), node)),
);

const view = graphCommand(
  'view',
  actingOn(activeNode, ({ id }) =>
    viewNode(useCanvas.getState().viewedNode === id ? undefined : id),
  ),
);

const makeOutput = graphCommand(
  'output',
  actingOn(activeNode, ({ id }) => addWire({ from: id, to: OUTPUT, socket: 'image' })),
);

const rename = graphCommand(
  'rename',
  actingOn(activeNode, ({ id }) => {
    showGraph();
    setRenaming(id);
  }),
);

const frames = graphCommand(
  'frames',
  actingOn(activeNode, toggleFrames, (node) => Boolean(inputsOf(node)[0]?.many)),
);

const bypass = graphCommand('bypass', onSelection(toggleBypass));
const detach = graphCommand('detach', onSelection(detachNodes));
const copy = graphCommand('copy', onSelection(copySelection));

const cut = graphCommand(
  'cut',
  onSelection((nodes) => {
    copySelection();
    deleteNodes(nodes);
  }),
);

const paste = graphCommand('paste', {
  enabled: () => hasPhoto() && useCopiedNodes.getState().length > 0,
  run: () => addCopies('Paste', useCopiedNodes.getState()),
});

const duplicate = graphCommand(
  'duplicate',
  onSelection(() => addCopies('Duplicate', selectionToCopy())),
);

const remove = graphCommand('delete', onSelection(deleteNodes));

const removeWire = graphCommand('delete-wire', {
  enabled: () => selectedNodes().length === 0 && useGraph.getState().selectedWire !== undefined,
  run() {
    const { selectedWire } = useGraph.getState();
    selectWire(undefined);
    if (selectedWire) cutWire(selectedWire);
  },
});

const selectAll = graphCommand(
  'select-all',
  actingOn(currentPhoto, ({ document }) =>
    selectNodes(drawnOf(document).nodes.map(({ id }) => id)),
  ),
);

export const tidy = graphCommand('tidy', { run: tidyGraph });

export const GRAPH_COMMANDS: readonly GraphCommand[] = [
  add,
  wire,
  view,
  makeOutput,
  rename,
  frames,
  bypass,
  detach,
  cut,
  copy,
  paste,
  duplicate,
  remove,
  removeWire,
  selectAll,
  tidy,
  ...VIEWPORT_COMMANDS,
];

export function menuSections(): GraphCommand[][] {
  if (selectedNodes().length > 0) {
    return [
      [view, makeOutput, bypass, rename, ...(isEnabled(frames) ? [frames] : [])],
      [add, wire, detach],
      [cut, copy, duplicate, remove],
    ];
  }
  return isEnabled(removeWire)
    ? [[removeWire]]
    : [
        [add, paste, selectAll],
        [tidy, fit],
      ];
}
