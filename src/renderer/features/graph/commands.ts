import { OUTPUT } from '../../../core/editing/edit-wires.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import type { Point } from '../../../core/geometry.ts';
import { useCanvas, viewNode } from '../../state/canvas/store.ts';
import type { Command } from '../../state/commands/command.ts';
import { selectNodes } from '../../state/photos/editing.ts';
import { currentPhoto, hasPhoto } from '../../state/photos/store.ts';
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
} from './editing.ts';
import { toFlowId } from './flow-elements.ts';
import { drawnOf } from './folding.ts';
import { inputsOf } from './node-shape.ts';
import { askForNode, askForWire } from './pickers.ts';
import { fitGraph, graphElement, showGraph, useGraph, zoomGraph } from '../node-editor/store.ts';

/** Its keys act only while the graph has the focus, so they can be bare letters, and ⌘C. */
export interface GraphCommand extends Command {
  readonly keys: readonly [string, ...string[]];
}

type Action = Pick<Command, 'enabled' | 'run'>;

function command(
  id: string,
  title: string,
  keys: GraphCommand['keys'],
  action: Action,
): GraphCommand {
  return {
    id: `graph-${id}`,
    title,
    menu: 'Edit',
    submenu: 'Graph',
    keys,
    enabled: hasPhoto,
    ...action,
  };
}

function onSelection(run: (nodes: readonly GraphNode[]) => void): Action {
  return { enabled: () => selectedNodes().length > 0, run: () => run(selectedNodes()) };
}

/** A card in the list selects all of its nodes, and the last of them is its result. */
function activeNode(): GraphNode | undefined {
  const id = currentPhoto()?.selection.at(-1);
  return selectedNodes().find((node) => node.id === id);
}

function onActiveNode(run: (node: GraphNode) => void): Action {
  return {
    enabled: () => activeNode() !== undefined,
    run() {
      const node = activeNode();
      if (node) run(node);
    },
  };
}

/** Where in the window a list about this node opens. */
export function pointBeside(node: Pick<GraphNode, 'id'> | undefined): Point {
  const graph = graphElement()?.getBoundingClientRect();
  if (!graph) return [innerWidth / 2, innerHeight / 2];
  const box = node && document.getElementById(toFlowId(node.id))?.getBoundingClientRect();
  const inView = box && box.right > graph.left && box.right < graph.right;
  return inView ? [box.right, box.top] : [graph.left + graph.width / 2, graph.top];
}

export const add = command('add', 'Add a node…', ['Shift+A'], {
  run() {
    const node = activeNode();
    askForNode(pointBeside(node), node && { after: node.id });
    showGraph();
  },
});

export const wire = command(
  'wire',
  'Wire node to…',
  ['C'],
  onActiveNode((node) => askForWire(pointBeside(node), node)),
);

export const view = command(
  'view',
  'View node',
  ['V'],
  onActiveNode(({ id }) => viewNode(useCanvas.getState().viewedNode === id ? undefined : id)),
);

export const makeOutput = command(
  'output',
  'Make node the output',
  ['Shift+O'],
  onActiveNode(({ id }) => addWire({ from: id, to: OUTPUT, socket: 'image' })),
);

export const rename = command(
  'rename',
  'Rename node',
  ['Enter', 'F2'],
  onActiveNode(({ id }) => {
    showGraph();
    useGraph.setState({ renaming: id });
  }),
);

export const frames = command('frames', 'Show or fold frames', ['E'], {
  ...onActiveNode(toggleFrames),
  enabled() {
    const node = activeNode();
    return Boolean(node && inputsOf(node)[0]?.many);
  },
});

export const bypass = command('bypass', 'Bypass nodes', ['M'], onSelection(toggleBypass));
export const detach = command(
  'detach',
  'Detach nodes',
  ['Alt+Backspace'],
  onSelection(detachNodes),
);
export const copy = command('copy', 'Copy nodes', ['CmdOrCtrl+C'], onSelection(copySelection));

export const cut = command(
  'cut',
  'Cut nodes',
  ['CmdOrCtrl+X'],
  onSelection((nodes) => {
    copySelection();
    deleteNodes(nodes);
  }),
);

export const paste = command('paste', 'Paste nodes', ['CmdOrCtrl+V'], {
  enabled: () => hasPhoto() && useGraph.getState().clipboard.length > 0,
  run: () => addCopies('Paste', useGraph.getState().clipboard),
});

export const duplicate = command(
  'duplicate',
  'Duplicate nodes',
  ['CmdOrCtrl+D', 'Shift+D'],
  onSelection(() => addCopies('Duplicate', selectionToCopy())),
);

const DELETE_KEYS = ['Backspace', 'Delete', 'X'] as const;

export const remove = command('delete', 'Delete nodes', DELETE_KEYS, onSelection(deleteNodes));

export const removeWire = command('delete-wire', 'Delete wire', DELETE_KEYS, {
  enabled: () => selectedNodes().length === 0 && useGraph.getState().selectedWire !== undefined,
  run() {
    const { selectedWire } = useGraph.getState();
    useGraph.setState({ selectedWire: undefined });
    if (selectedWire) cutWire(selectedWire);
  },
});

export const selectAll = command('select-all', 'Select all nodes', ['CmdOrCtrl+A'], {
  run() {
    const document = currentPhoto()?.document;
    if (document) selectNodes(drawnOf(document).nodes.map(({ id }) => id));
  },
});

export const tidy = command('tidy', 'Tidy the graph', ['L'], { run: tidyGraph });
export const fit = command('fit', 'Show the whole graph', ['F', 'Home'], { run: fitGraph });

function zooming(id: string, title: string, key: string, steps: number): GraphCommand {
  return command(id, title, [key], { run: () => zoomGraph(steps) });
}

export const zoomIn = zooming('zoom-in', 'Zoom the graph in', '=', 1);
export const zoomOut = zooming('zoom-out', 'Zoom the graph out', '-', -1);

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
  fit,
  zoomIn,
  zoomOut,
];
