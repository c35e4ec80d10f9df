import type { GraphNode } from '../../../../core/document/schema.ts';
import { brushInPlaceOf, isInverted } from '../../../../core/editing/edit-brushes.ts';
import { MAX_STROKES } from '../../../../core/filters/mask/strokes.ts';
import { clamp } from '../../../../core/geometry.ts';
import { findNode } from '../../../../core/graph/edit-nodes.ts';
import { labelOf } from '../../../../core/graph/graph.ts';
import { showError } from '../../../base/controls/toast-store.ts';
import { BRUSH_KINDS, type BrushType } from '../../../state/brush-kinds.ts';
import { actingOn, type Command } from '../../../state/commands/command.ts';
import { commitEdit, selectNodes, type Edit } from '../../../state/photos/editing.ts';
import type { Photo } from '../../../state/photos/photo.ts';
import { setting, tidyFraction } from '../../../state/photos/set-params.ts';
import { currentPhoto } from '../../../state/photos/store.ts';
import {
  brushOf,
  putToolDown,
  setBrush,
  takeTool,
  useTools,
  type Tool,
} from '../../../state/tools.ts';
import { activeNodes } from '../overlay/active-nodes.ts';

const SIZE_STEP = 1.2;

export type BrushedNode = GraphNode & { readonly type: BrushType };

export function isBrushed(node: GraphNode): node is BrushedNode {
  return Object.hasOwn(BRUSH_KINDS, node.type);
}

/** The node that the brush is painting on, while it is chosen. */
export function brushedNode(
  photo: Photo | undefined = currentPhoto(),
  tool: Tool | undefined = useTools.getState().tool,
): BrushedNode | undefined {
  const node = photo && tool?.kind === 'brush' ? findNode(photo.document, tool.node) : undefined;
  return node && isBrushed(node) ? node : undefined;
}

export function takeBrush(id: string, erase: boolean): void {
  if (!activeNodes().some((node) => node.id === id)) selectNodes([id]);
  takeTool({ kind: 'brush', node: id });
  const node = brushedNode();
  if (node) setBrush(node.type, { erase });
}

/** From a brush's own panel. Where later steps of its mask would hide its strokes, a brush goes over them. */
export function chooseBrush(node: string, erase: boolean): void {
  const photo = currentPhoto();
  if (!photo) return;
  const { document, id } = brushInPlaceOf(photo.document, node);
  commitEdit('Add Brush mask', () => document);
  takeBrush(id, erase);
}

/** The tint and the handles go with it, to leave the result in view. */
export function putBrushAway(): void {
  putToolDown();
  selectNodes([]);
}

function resizing(id: string, title: string, shortcut: string, factor: number): Command {
  return {
    id,
    title,
    menu: 'Adjust',
    shortcut,
    duringGesture: true,
    ...actingOn(brushedNode, ({ type }) => {
      const [least, most] = BRUSH_KINDS[type].sizes;
      setBrush(type, { size: clamp(brushOf(type).size * factor, least, most) });
    }),
  };
}

export const BRUSH_COMMANDS: readonly Command[] = [
  resizing('brush-smaller', 'Smaller brush', '[', 1 / SIZE_STEP),
  resizing('brush-larger', 'Larger brush', ']', SIZE_STEP),
];

export interface OpenStroke {
  /** Names its undo step. */
  readonly label: string;
  /** Given its whole path so far, in fractions of the picture. */
  readonly through: (points: readonly (readonly number[])[]) => Edit;
}

/** Starts a stroke of the chosen brush, in its other mode if `swapped`, unless it could leave no mark. */
export function startStroke(swapped: boolean): OpenStroke | undefined {
  const [photo, node] = [currentPhoto(), brushedNode()];
  if (!photo || !node) return undefined;
  const strokes = node.params?.['strokes'];
  const before = Array.isArray(strokes) ? strokes : [];
  if (before.length >= MAX_STROKES) {
    showError(`${labelOf(node)} holds at most ${MAX_STROKES} strokes. Add another to go on.`);
    return undefined;
  }
  const { erase = false, ...tip } = brushOf(node.type);
  const erases = erase !== swapped;
  const clears = erases !== isInverted(photo.document, node);
  if (clears && before.length === 0 && !node.inputs?.['over']) return undefined;
  const brush = { ...tip, size: tidyFraction(tip.size), ...(clears && { erase: true }) };
  return {
    label: BRUSH_KINDS[node.type].steps[erases ? 1 : 0],
    through: (points) => setting(node.id, { strokes: [...before, { points, ...brush }] }),
  };
}
