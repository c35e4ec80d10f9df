import { Graph, layout } from '@dagrejs/dagre';
import type { EdgeLabel, GraphLabel, NodeLabel, Point } from '@dagrejs/dagre';
import { clamp } from '../../core/geometry.ts';
import type { Size } from '../../core/geometry.ts';
import type { Box } from './diagram.ts';

export const BOX_SIZE: Size = { width: 184, height: 44 };

/** Beyond this many boxes, finding a layout would hold the window up for seconds. */
export const MAX_BOXES = 300;

export interface DiagramLayout extends Size {
  /** The top left of each box. */
  readonly places: readonly { readonly left: number; readonly top: number }[];
  readonly wires: readonly { readonly to: number; readonly path: string }[];
}

/** From top to bottom, with wires that bend round the boxes. */
export function layOut(boxes: readonly Box[]): DiagramLayout {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ ranksep: 22, nodesep: 16, edgesep: 6, marginx: 12, marginy: 12 });
  for (const index of boxes.keys()) graph.setNode(String(index), { ...BOX_SIZE });
  for (const [to, { reads }] of boxes.entries()) {
    for (const from of reads) graph.setEdge(String(from), String(to), {});
  }
  layout(graph);

  const centerOf = (id: string): Point => ({ x: graph.node(id).x ?? 0, y: graph.node(id).y ?? 0 });
  const places = boxes.map((_, index) => {
    const { x, y } = centerOf(String(index));
    return { left: x - BOX_SIZE.width / 2, top: y - BOX_SIZE.height / 2 };
  });
  const wires = graph.edges().map((edge) => {
    const points = graph.edge(edge).points ?? [];
    return { to: Number(edge.w), path: pathThrough(centerOf(edge.v), points, centerOf(edge.w)) };
  });
  const { width = 0, height = 0 } = graph.graph();
  return { width, height, places, wires };
}

/** Runs straight down beside each row of boxes, and changes lane only in the gaps between rows. */
function pathThrough(from: Point, points: readonly Point[], to: Point): string {
  const half = BOX_SIZE.height / 2;
  // Dagre gives the two ends, and between them a point in each gap and in each row, by turns.
  const rows = points.slice(1, -1).filter((_, index) => index % 2 === 1);
  const portOn = (box: Point, toward: Point): Point => {
    const reach = BOX_SIZE.width / 2 - 16;
    return { x: box.x + clamp((toward.x - box.x) / 2, -reach, reach), y: box.y };
  };
  const stops = [portOn(from, rows[0] ?? to), ...rows, portOn(to, rows.at(-1) ?? from)];
  return stops
    .map(({ x, y }, index) => {
      const above = stops[index - 1];
      if (!above) return `M${x} ${y}`;
      const gap = (above.y + y) / 2;
      return `V${above.y + half}C${above.x} ${gap} ${x} ${gap} ${x} ${y - half}`;
    })
    .join('');
}
