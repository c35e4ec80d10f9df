import type { Connection, Edge, FinalConnectionState } from '@xyflow/react';
import type { Wire, WireStart } from '../../../../core/editing/edit-wires.ts';
import type { Point } from '../../../../core/geometry.ts';
import type { SoundKernel } from '../../../../core/custom-kernel/stored.ts';
import { fromFlowId, nodeAt, startAt, TITLE_HEIGHT, useGraph, wireOf } from '../../graph/index.ts';
import { addWire, cutWire, isSound, openGraph, wired } from './editing.ts';
import { layoutOf } from './layout.ts';
import { askForNode, inletsOf } from './pickers.ts';
import { CARD_WIDTH, wiresOf } from './shape.ts';

export function isValidConnection(connection: Connection | Edge): boolean {
  const kernel = openGraph();
  return kernel !== undefined && isSound(wired(kernel.graph, wireOf(connection)));
}

/** What a wire dropped on a node's body means: the first socket that can take it, a free one if any. */
function likelyWire(kernel: SoundKernel, start: WireStart, to: string): Wire | undefined {
  const taken = new Set(wiresOf(kernel).flatMap((wire) => (wire.to === to ? wire.socket : [])));
  const all = inletsOf(kernel, to).map((inlet) => ({ ...start, ...inlet }));
  const sound = all.filter((wire) => isSound(wired(kernel.graph, wire)));
  return sound.find(({ socket }) => !taken.has(socket)) ?? sound[0] ?? all[0];
}

/** `pointer` is in the window, and `at` is the same point in the graph. */
export function endWire(
  { fromHandle, toHandle }: FinalConnectionState,
  pointer: Point,
  at: Point,
): void {
  const kernel = openGraph();
  if (!kernel || !fromHandle) return;
  const { liftedWire } = useGraph.getState();
  const held = fromFlowId(fromHandle.nodeId);
  const far = toHandle?.type === fromHandle.type ? undefined : toHandle;
  const other = far ? fromFlowId(far.nodeId) : nodeAt(layoutOf(kernel), at);
  if (other === held) return;

  if (fromHandle.type === 'target') {
    const inlet = { to: held, socket: fromFlowId(fromHandle.id ?? '') };
    const place: Point = [at[0] - CARD_WIDTH, at[1] - TITLE_HEIGHT / 2];
    if (other === undefined) askForNode(pointer, place, { feeds: [inlet] });
    else if (other) addWire({ ...(far ? startAt(far.nodeId, far.id) : { from: other }), ...inlet });
    return;
  }
  const start = startAt(fromHandle.nodeId, fromHandle.id);
  if (other !== undefined) {
    const wire = far
      ? { ...start, to: other, socket: fromFlowId(far.id ?? '') }
      : likelyWire(kernel, start, other);
    if (wire) addWire(wire, liftedWire);
  } else if (liftedWire) {
    cutWire(liftedWire);
  } else {
    askForNode(pointer, [at[0], at[1] - TITLE_HEIGHT], { reads: start });
  }
}
