import { Graph, layout as runDagre } from '@dagrejs/dagre';
import { LRUCache } from 'lru-cache';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { mainChain } from '../../../core/editing/edit-chain.ts';
import { OUTPUT, wiresOf } from '../../../core/editing/edit-wires.ts';
import type { Point, Rect } from '../../../core/geometry.ts';
import { ancestryOf, mainInputOf, nodesById, upstreamOf } from '../../../core/graph/graph.ts';
import { outletOf } from '../../../core/graph/reference.ts';
import {
  COLUMN_GAP,
  freeSpot,
  MARKER,
  ROW_GAP,
  type Layout,
} from '../../base/node-layout/free-space.ts';
import { drawnOf } from './folding.ts';
import { MAIN_SOCKET_TOP, NODE_WIDTH, sizeOf } from './node-shape.ts';

const COLUMN = NODE_WIDTH + COLUMN_GAP;
/** Clear of a node with one socket under its picture, as most have. */
const ROW = sizeOf({ id: OUTPUT, type: 'exposure' }).height + ROW_GAP;
/** Dagre takes seconds on larger graphs, and recurses once for each node of a chain. */
const MAX_DAGRE_NODES = 400;

/** Dagre picks the columns and their order. The main chain is then one straight line on top. */
function tidyLayout(document: TintypeDocument): Map<string, Rect> {
  const nodes = [...nodesById(document).values()];
  const chain = new Set(mainChain(document).map(({ id }) => id));
  const names = new Map(nodes.map(({ id }, index) => [id, String(index)]));
  const graph = new Graph().setGraph({ rankdir: 'LR', ranksep: COLUMN_GAP });
  nodes.forEach((node, index) => graph.setNode(String(index), { ...sizeOf(node) }));
  for (const { from, to } of wiresOf(document)) {
    const [start, end] = [names.get(from), names.get(to)];
    if (start && end && start !== end) graph.setEdge(start, end, {});
  }
  runDagre(graph);

  const ranked = nodes
    .map((node, index) => ({ node, at: graph.node(String(index)), side: !chain.has(node.id) }))
    .sort((a, b) => Number(a.side) - Number(b.side) || a.at.x - b.at.x || a.at.y - b.at.y);
  const placed = new Map<string, Rect>();
  for (const { node, at, side } of ranked) {
    const y = side ? Math.max(ROW, placed.get(mainInputOf(node) ?? OUTPUT)?.y ?? 0) : 0;
    const x = Math.round(at.x - NODE_WIDTH / 2);
    placed.set(node.id, freeSpot(placed.values(), { x, y, ...sizeOf(node) }));
  }
  return placed;
}

interface Role {
  /** Whether it branches off the main chain, and so belongs a row lower. */
  readonly side: boolean;
  readonly readerIds: readonly string[];
}

/** Puts a node after its inputs, and moves what follows along if there is no room for it. */
function fitIn(
  document: TintypeDocument,
  placed: Map<string, Rect>,
  node: GraphNode,
  { side, readerIds }: Role,
): void {
  const inputs = upstreamOf(node).flatMap((id) => placed.get(id) ?? []);
  const readers = readerIds.flatMap((id) => placed.get(id) ?? []);
  const next = Math.min(...readers.map(({ x }) => x));
  const alone = readers.length > 0 ? next - COLUMN : 0;
  const x = inputs.length > 0 ? Math.max(...inputs.map((input) => input.x)) + COLUMN : alone;
  const level = (placed.get(mainInputOf(node) ?? OUTPUT) ?? readers[0])?.y ?? 0;

  if (next < x + COLUMN) {
    const before = ancestryOf(document, node.id);
    for (const [id, rect] of placed) {
      if (rect.x < next || before.has(id)) continue;
      placed.set(id, { ...rect, x: rect.x + x + COLUMN - next });
    }
  }
  placed.set(
    node.id,
    freeSpot(placed.values(), { x, y: level + (side ? ROW : 0), ...sizeOf(node) }),
  );
}

/** Keeps the places that people chose, and fits the other nodes in among them. */
function keptLayout(document: TintypeDocument): Map<string, Rect> {
  const placed = new Map<string, Rect>();
  const waiting = nodesById(document);
  for (const node of waiting.values()) {
    if (!node.position) continue;
    placed.set(node.id, { x: node.position[0], y: node.position[1], ...sizeOf(node) });
    waiting.delete(node.id);
  }
  const chain = new Set(mainChain(document).map(({ id }) => id));
  const wires = wiresOf(document);
  for (let rest = [...waiting.values()]; rest[0]; rest = [...waiting.values()]) {
    const node = rest.find((each) => !upstreamOf(each).some((id) => waiting.has(id))) ?? rest[0];
    const side = !chain.has(node.id) && chain.has(mainInputOf(node) ?? document.output);
    const readerIds = wires.filter(({ from }) => from === node.id).map(({ to }) => to);
    fitIn(document, placed, node, { side, readerIds });
    waiting.delete(node.id);
  }
  return placed;
}

function arrange(document: TintypeDocument): Layout {
  const { nodes, output } = document;
  const untouched = nodes.length <= MAX_DAGRE_NODES && !nodes.some(({ position }) => position);
  const placed = untouched && nodes.length > 0 ? tidyLayout(document) : keptLayout(document);
  const last = placed.get(outletOf(output, placed).id) ?? {
    x: Math.max(0, ...[...placed.values()].map(({ x }) => x)),
    y: 0,
  };
  const marker = { x: last.x + COLUMN, y: last.y + MAIN_SOCKET_TOP - MARKER.height / 2, ...MARKER };
  return placed.set(OUTPUT, freeSpot(placed.values(), marker));
}

const layouts = new LRUCache<string, Layout>({ max: 1 });

/** The same object for as long as only settings and names change. */
export function layoutOf(document: TintypeDocument): Layout {
  const shapes = document.nodes.map(({ id, type, inputs, position }) => [
    id,
    type,
    inputs,
    position,
  ]);
  const key = JSON.stringify([document.output, shapes]);
  const layout = layouts.get(key) ?? arrange(drawnOf(document));
  layouts.set(key, layout);
  return layout;
}

/** Places for a stack's frames: a squarish block to its left, in reading order and clear of the rest. */
export function placesForFrames(layout: Layout, id: string, count: number): Point[] {
  const { x = 0, y = 0 } = layout.get(id) ?? {};
  const columns = count <= 4 ? 1 : Math.ceil(Math.sqrt(count));
  const rows = Math.ceil(count / columns);
  const pitch = sizeOf({ id, type: 'source' }).height + ROW_GAP;
  const block = freeSpot(layout.values(), {
    x: x - (columns + 0.5) * COLUMN,
    y: y - Math.round(((rows - 1) * pitch) / 2),
    width: columns * COLUMN,
    height: rows * pitch,
  });
  return Array.from({ length: count }, (_, index) => [
    block.x + (index % columns) * COLUMN,
    block.y + Math.floor(index / columns) * pitch,
  ]);
}

/** Stores every node's place as it is drawn now, so that an edit to the wires moves none of them. */
export function pinned(document: TintypeDocument): TintypeDocument {
  const layout = layoutOf(document);
  const nodes = document.nodes.map((node): GraphNode => {
    const place = layout.get(node.id);
    if (!place) return node;
    const { x, y } = place;
    return node.position?.[0] === x && node.position[1] === y
      ? node
      : { ...node, position: [x, y] };
  });
  return { ...document, nodes };
}
