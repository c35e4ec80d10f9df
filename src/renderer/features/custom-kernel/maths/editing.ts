import type { KernelGraph } from '../../../../core/custom-kernel/graph.ts';
import { readKernel, type SoundKernel } from '../../../../core/custom-kernel/stored.ts';
import { writeExpression } from '../../../../core/custom-kernel/write-expression.ts';
import { withPlaces, withSource } from '../../../../core/editing/edit-custom-kernel.ts';
import { OUTPUT, startOf, type Wire } from '../../../../core/editing/edit-wires.ts';
import type { Point } from '../../../../core/geometry.ts';
import { draftOf, storedKernelOf, withKernel } from '../../../../core/graph/custom-kernel-node.ts';
import { dismissToast, showToast } from '../../../base/controls/toast-store.ts';
import { openNode, selectMathsNodes, useKernelEditor } from '../../../state/custom-kernel.ts';
import { commitEdit } from '../../../state/photos/editing.ts';
import { updating } from '../../../state/photos/set-params.ts';
import { selectWire } from '../../node-editor/index.ts';
import { layoutOf, placesIn } from './layout.ts';
import { nodeIn, titleOf } from './shape.ts';

const REFUSAL = 'kernel-refusal';

export function openGraph(): SoundKernel | undefined {
  const node = openNode();
  const reading = node && readKernel(storedKernelOf(node));
  return reading instanceof Error ? undefined : reading;
}

export function isSound(graph: KernelGraph): boolean {
  return !(readKernel(graph) instanceof Error);
}

/** With every node's place as it is drawn now, so that an edit moves none of them. */
export function pinned(kernel: SoundKernel): KernelGraph {
  return withPlaces(kernel.graph, placesIn(layoutOf(kernel)));
}

function refuse(message: string): false {
  showToast({ kind: 'warning', message, isPassing: true }, REFUSAL);
  return false;
}

/** One undo step. An edit that would spoil the kernel is refused with the reason, and gives false. */
export function editMaths(label: string, edit: (graph: KernelGraph) => KernelGraph): boolean {
  const [node, kernel] = [openNode(), openGraph()];
  if (!node || !kernel) return false;
  const graph = edit(pinned(kernel));
  const reading = readKernel(graph);
  if (reading instanceof Error) return refuse(`${reading.message}.`);
  // Mending the draft would undo the edit, and dropping the draft would lose what was typed.
  const isRewritten = writeExpression(reading.checked) !== writeExpression(kernel.checked);
  if (isRewritten && draftOf(node) !== undefined)
    return refuse('Mend the expression first, or go back to what worked.');
  dismissToast(REFUSAL);
  commitEdit(
    label,
    updating(node.id, (each) => withKernel(each, graph)),
  );
  return true;
}

export function select(selection: readonly string[]): void {
  selectMathsNodes(selection);
  selectWire(undefined);
}

/** Less any that an edit has taken away. */
export function selectedIds(): string[] {
  const kernel = openGraph();
  return useKernelEditor.getState().selection.filter((id) => kernel && nodeIn(kernel, id));
}

export function nameOfEnd(kernel: SoundKernel, id: string): string {
  const node = id === OUTPUT ? undefined : nodeIn(kernel, id);
  return node ? titleOf(node) : 'Output';
}

export function wired(graph: KernelGraph, wire: Wire): KernelGraph {
  return withSource(graph, wire, startOf(wire));
}

/** `lifted` is the wire that it replaces, whose end was dragged here. */
export function addWire(wire: Wire, lifted?: Wire): void {
  editMaths('Wire kernel', (graph) => wired(lifted ? withSource(graph, lifted) : graph, wire));
}

export function cutWire(wire: Wire): void {
  editMaths('Cut wire', (graph) => withSource(graph, wire));
}

export function moveNodes(places: ReadonlyMap<string, Point>): void {
  editMaths('Move nodes', (graph) => withPlaces(graph, places));
}
