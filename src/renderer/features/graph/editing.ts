import { create } from 'zustand';
import { MAX_NODES, type GraphNode, type TintypeDocument } from '../../../core/document/schema.ts';
import { withoutUnread } from '../../../core/editing/edit-chain.ts';
import { pasteNodes } from '../../../core/editing/edit-copies.ts';
import { withLayersSizedByPhoto } from '../../../core/editing/edit-layers.ts';
import {
  connect,
  detachNode,
  disconnect,
  OUTPUT,
  removeNode,
  startOf,
  whyNotWire,
  type Wire,
} from '../../../core/editing/edit-wires.ts';
import { withReferencesKept } from '../../../core/editing/stacked-photo.ts';
import { fileNameOf } from '../../../core/file-names.ts';
import { union, type Point, type Rect } from '../../../core/geometry.ts';
import {
  findNode,
  updateNodes,
  withBypass,
  withLabel,
  withoutPosition,
} from '../../../core/graph/edit-nodes.ts';
import { labelOf, upstreamOf } from '../../../core/graph/graph.ts';
import { isStack, photoOf, photoSourceOf } from '../../../core/graph/photo.ts';
import { dismissToast, showToast } from '../../base/controls/toast-store.ts';
import { freeSpot } from '../../base/node-layout/free-space.ts';
import { commitEdit, selectNodes, type Edit } from '../../state/photos/editing.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { fitGraph } from '../node-editor/index.ts';
import { foldedIn, framesIn } from './folding.ts';
import { layoutOf, pinned, placesForFrames } from './layout.ts';
import { sizeOf } from './node-shape.ts';

const NOTICE = 'graph';

function refuse(message: string): false {
  showToast({ kind: 'warning', message, isPassing: true }, NOTICE);
  return false;
}

/** One undo step, in which no node moves unless `edit` moves it. Gives whether it was made. */
export function editGraph(label: string, edit: Edit): boolean {
  const photo = currentPhoto();
  if (!photo) return false;
  const before = pinned(photo.document);
  const edited = withReferencesKept(before, edit(before));
  if (edited.nodes.length > MAX_NODES) return refuse(`A graph holds at most ${MAX_NODES} nodes.`);
  if (JSON.stringify(edited) === JSON.stringify(before)) return false;
  dismissToast(NOTICE);
  const sized = withLayersSizedByPhoto(before, edited);
  commitEdit(label, () => pinned(sized));
  if (sized !== edited) {
    const message = 'The blend’s inputs changed places, so that it keeps the photo’s size.';
    showToast({ kind: 'success', message }, NOTICE);
  }
  return true;
}

export function selectedNodes(): GraphNode[] {
  const photo = currentPhoto();
  return photo?.document.nodes.filter(({ id }) => photo.selection.includes(id)) ?? [];
}

/** For an undo step's name. */
export function nameOfNodes(nodes: readonly GraphNode[]): string {
  return nodes[0] && nodes.length === 1 ? labelOf(nodes[0]) : `${nodes.length} nodes`;
}

export function nameOfEnd(document: TintypeDocument, id: string): string {
  const node = findNode(document, id);
  return node ? labelOf(node) : 'the output';
}

/** Adds a wire, in place of `lifted` if that is given. */
export function addWire(wire: Wire, lifted?: Wire): void {
  const document = currentPhoto()?.document;
  if (!document) return;
  const reason = whyNotWire(document, wire);
  if (reason) return void refuse(reason);
  const { from, to, socket } = wire;
  const returned = lifted?.to === to && lifted.socket === socket;
  editGraph(`Wire ${nameOfEnd(document, from)} to ${nameOfEnd(document, to)}`, (graph) =>
    connect(lifted && !returned ? disconnect(graph, lifted) : graph, startOf(wire), to, socket),
  );
}

export function cutWire(wire: Wire): void {
  if (wire.to === OUTPUT) refuse('The output always shows a node. Wire another one to it instead.');
  else editGraph('Cut a wire', (document) => disconnect(document, wire));
}

export function withPositions(
  document: TintypeDocument,
  places: ReadonlyMap<string, Point>,
): TintypeDocument {
  return updateNodes(document, [...places.keys()], (node) => ({
    ...node,
    position: places.get(node.id),
  }));
}

export function nudgeNodes(nodes: readonly GraphNode[], [dx, dy]: Point): void {
  editGraph(`Move ${nameOfNodes(nodes)}`, (document) =>
    updateNodes(document, idsOf(nodes), (node) => {
      const [x, y] = node.position ?? [0, 0];
      return { ...node, position: [x + dx, y + dy] };
    }),
  );
}

function idsOf(nodes: readonly GraphNode[]): string[] {
  return nodes.map(({ id }) => id);
}

export function deleteNodes(nodes: readonly GraphNode[]): void {
  const document = currentPhoto()?.document;
  if (!document) return;
  const photo = [photoOf(document), photoSourceOf(document)];
  const doomed = nodes.filter(({ id }) => !photo.some((kept) => kept?.id === id));
  if (doomed.length === 0) return void refuse('The photo itself cannot be deleted from its graph.');
  editGraph(`Delete ${nameOfNodes(doomed)}`, (graph) =>
    withoutUnread(idsOf(doomed).reduce(removeNode, graph), foldedIn(graph, idsOf(doomed))),
  );
}

/** Each goes below the wire that it leaves, which would otherwise seem to run through it still. */
export function detachNodes(nodes: readonly GraphNode[]): void {
  editGraph(`Detach ${nameOfNodes(nodes)}`, (document) =>
    idsOf(nodes).reduce((graph, id) => {
      const layout = layoutOf(graph);
      const [own, detached] = [layout.get(id), detachNode(graph, id)];
      if (!own || detached === graph) return graph;
      const { x, y } = freeSpot(layout.values(), own);
      return withPositions(detached, new Map([[id, [x, y]]]));
    }, document),
  );
}

/** A picture has no input to pass on, so bypassing one only ever leaves it out of a stack. */
export function canBypass(document: TintypeDocument, node: GraphNode): boolean {
  if (node.type !== 'source' || node.bypass) return true;
  return document.nodes.some((other) => isStack(other) && upstreamOf(other).includes(node.id));
}

export function toggleBypass(chosen: readonly GraphNode[]): void {
  const graph = currentPhoto()?.document;
  const nodes = chosen.filter((node) => graph && canBypass(graph, node));
  if (nodes.length === 0) return void refuse('A picture cannot be bypassed. Bypass what reads it.');
  const bypass = !nodes.every((node) => node.bypass);
  commitEdit(`Turn ${nameOfNodes(nodes)} ${bypass ? 'off' : 'on'}`, (document) =>
    updateNodes(document, idsOf(nodes), (node) => withBypass(node, bypass)),
  );
}

export function renameNode(id: string, name: string): void {
  const node = currentPhoto()?.document.nodes.find((each) => each.id === id);
  if (!node || labelOf(withLabel(node, name)) === labelOf(node)) return;
  commitEdit(`Rename ${labelOf(node)}`, (document) =>
    updateNodes(document, [id], (each) => withLabel(each, name)),
  );
}

/** Frames look alike, and would all be called "Photo". */
function withFileName(node: GraphNode): GraphNode {
  return withLabel(node, node.label ?? fileNameOf(String(node.params?.['path'] ?? '')));
}

/** Shows a stack's frames as nodes of their own, or folds them away again. */
export function toggleFrames({ id }: GraphNode): void {
  const document = currentPhoto()?.document;
  if (!document) return;
  const folded = idsOf(foldedIn(document, [id]));
  const frames = idsOf(framesIn(document, [id]));
  if (folded.length === 0) {
    editGraph('Fold the frames', (graph) => updateNodes(graph, frames, withoutPosition));
    return selectNodes([id]);
  }
  editGraph('Show the frames', (graph) => {
    const places = placesForFrames(layoutOf(graph), id, folded.length);
    const named = updateNodes(graph, folded, withFileName);
    return withPositions(named, new Map(places.map((at, index) => [folded[index] ?? '', at])));
  });
  fitGraph();
}

/** Forgets the places, so the graph also stays tidy as adjustments are added to the list. */
export function tidyGraph(): void {
  commitEdit('Tidy the graph', (document) =>
    updateNodes(document, idsOf(document.nodes), withoutPosition),
  );
  fitGraph();
}

/** The selected nodes, each with the place that it is drawn at, and their folded frames. */
export function selectionToCopy(): GraphNode[] {
  const photo = currentPhoto();
  if (!photo) return [];
  const ids = new Set([...photo.selection, ...idsOf(foldedIn(photo.document, photo.selection))]);
  return pinned(photo.document).nodes.filter(({ id }) => ids.has(id));
}

/** Outlives the photo that it was copied from. */
export const useCopiedNodes = create<readonly GraphNode[]>(() => []);

export function copySelection(): void {
  useCopiedNodes.setState(selectionToCopy(), true);
}

function rectOf(node: GraphNode): Rect {
  const [x, y] = node.position ?? [0, 0];
  return { x, y, ...sizeOf(node) };
}

/** The copies keep their arrangement, and go below whatever is in their way. */
export function addCopies(verb: string, originals: readonly GraphNode[]): void {
  let ids: readonly string[] = [];
  const drawn = originals.filter(({ position }) => position);
  if (drawn.length === 0) return;
  const added = editGraph(`${verb} ${nameOfNodes(drawn)}`, (document) => {
    const bounds = drawn.map(rectOf).reduce(union);
    const drop = freeSpot(layoutOf(document).values(), bounds).y - bounds.y;
    const moved = originals.map((node): GraphNode => {
      const { x, y } = rectOf(node);
      return node.position ? { ...node, position: [x, y + drop] } : node;
    });
    const pasted = pasteNodes(document, moved);
    ids = pasted.ids.filter((_, index) => originals[index]?.position);
    return pasted.document;
  });
  if (added) selectNodes(ids);
}
