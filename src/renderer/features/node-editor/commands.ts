import type { GraphNode } from '../../../core/document/schema.ts';
import type { Point } from '../../../core/geometry.ts';
import type { Action, Command } from '../../state/commands/command.ts';
import { hasPhoto } from '../../state/photos/store.ts';
import { toFlowId } from './flow-elements.ts';
import { fitGraph, graphElement, zoomGraph } from './store.ts';

/** Its keys act only while the graph has the focus, so they can be bare letters, and ⌘C. */
export interface GraphCommand extends Command {
  readonly keys: readonly string[];
}

const DELETE_KEYS = ['Backspace', 'Delete', 'X'] as const;

/** The title and the keys of each, which are the same in every graph. */
const COMMANDS = {
  add: ['Add a node…', 'Shift+A'],
  wire: ['Wire node to…', 'C'],
  view: ['View node', 'V'],
  output: ['Make node the output', 'Shift+O'],
  rename: ['Rename node', 'Enter', 'F2'],
  frames: ['Show or fold frames', 'E'],
  bypass: ['Bypass nodes', 'M'],
  detach: ['Detach nodes', 'Alt+Backspace'],
  copy: ['Copy nodes', 'CmdOrCtrl+C'],
  cut: ['Cut nodes', 'CmdOrCtrl+X'],
  paste: ['Paste nodes', 'CmdOrCtrl+V'],
  duplicate: ['Duplicate nodes', 'CmdOrCtrl+D', 'Shift+D'],
  delete: ['Delete nodes', ...DELETE_KEYS],
  'delete-wire': ['Delete wire', ...DELETE_KEYS],
  'select-all': ['Select all nodes', 'CmdOrCtrl+A'],
  tidy: ['Tidy the graph', 'L'],
  fit: ['Show the whole graph', 'F', 'Home'],
  'zoom-in': ['Zoom the graph in', '='],
  'zoom-out': ['Zoom the graph out', '-'],
} as const;

export type GraphCommandName = keyof typeof COMMANDS;

export function graphCommand(name: GraphCommandName, action: Action): GraphCommand {
  const [title, ...keys] = COMMANDS[name];
  return {
    id: `graph-${name}`,
    title,
    menu: 'Edit',
    submenu: 'Graph',
    keys,
    enabled: hasPhoto,
    ...action,
  };
}

export const fit = graphCommand('fit', { run: fitGraph });

export const VIEWPORT_COMMANDS: readonly GraphCommand[] = [
  fit,
  graphCommand('zoom-in', { run: () => zoomGraph(1) }),
  graphCommand('zoom-out', { run: () => zoomGraph(-1) }),
];

/** Where in the window a list about this node opens. */
export function pointBeside(node: Pick<GraphNode, 'id'> | undefined): Point {
  const graph = graphElement()?.getBoundingClientRect();
  if (!graph) return [innerWidth / 2, innerHeight / 2];
  const box = node && document.getElementById(toFlowId(node.id))?.getBoundingClientRect();
  const inView = box && box.right > graph.left && box.right < graph.right;
  return inView ? [box.right, box.top] : [graph.left + graph.width / 2, graph.top];
}
