import {
  useReactFlow,
  useReactFlowStoreApi,
  type Connection,
  type Edge,
  type FinalConnectionState,
  type ReactFlowProps,
} from '@xyflow/react';
import { useMemo, useRef } from 'react';
import type { Wire, WireStart } from '../../../core/editing/edit-wires.ts';
import type { Point } from '../../../core/geometry.ts';
import { nodeAt, type Layout } from '../../base/node-layout/free-space.ts';
import { fromFlowId } from './flow-elements.ts';
import type { GraphModel } from './model.ts';
import { graphElement, liftWire, useGraph } from './store.ts';

function startAt(node: string, handle: string | null | undefined): WireStart {
  return { from: fromFlowId(node), outlet: fromFlowId(handle ?? '') || undefined };
}

function wireOf({ source, sourceHandle, target, targetHandle }: Connection | Edge): Wire {
  return {
    ...startAt(source, sourceHandle),
    to: fromFlowId(target),
    socket: fromFlowId(targetHandle ?? ''),
  };
}

/** A wire ends on a socket, on a node's body, or on nothing: then it is cut, or asks for a node. */
function endWire(
  model: GraphModel,
  layout: Layout,
  { fromHandle, toHandle }: FinalConnectionState,
  [pointer, at]: readonly [Point, Point],
): void {
  if (!fromHandle) return;
  const { liftedWire } = useGraph.getState();
  const held = fromFlowId(fromHandle.nodeId);
  const start = startAt(fromHandle.nodeId, fromHandle.id);
  const forwards = fromHandle.type === 'source';
  const socket = fromFlowId((forwards ? toHandle?.id : fromHandle.id) ?? '');
  const onSocket = toHandle && toHandle.type !== fromHandle.type;
  const other = onSocket ? fromFlowId(toHandle.nodeId) : nodeAt(layout, at);

  if (other === undefined) {
    if (liftedWire) model.cutWire(liftedWire);
    else if (!toHandle) model.askForNode(pointer, at, forwards ? start : { to: held, socket });
  } else if (other === held && !onSocket) {
    // A slip of the hand, and no attempt at a loop.
  } else if (forwards) {
    const wire = onSocket ? { ...start, to: other, socket } : model.likelyWire(start, other);
    if (wire) model.addWire(wire, liftedWire);
  } else if (other) {
    const far = onSocket ? startAt(toHandle.nodeId, toHandle.id) : { from: other };
    model.addWire({ ...far, to: held, socket });
  }
}

type Wiring = Pick<ReactFlowProps, 'isValidConnection' | 'onConnectStart' | 'onConnectEnd'>;

/** Escape, or letting go outside the graph, leaves the wires as they were. */
export function useWiring(model: GraphModel, layout: Layout): Wiring {
  const flow = useReactFlow();
  const { optionsStore } = useReactFlowStoreApi();
  const listening = useRef(new AbortController());
  return useMemo(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      listening.current.abort();
      optionsStore.getState().cancelConnection();
      liftWire(undefined);
    }

    return {
      isValidConnection: (connection) => model.accepts(wireOf(connection)),
      onConnectStart() {
        listening.current = new AbortController();
        window.addEventListener('keydown', onKeyDown, {
          capture: true,
          signal: listening.current.signal,
        });
      },
      onConnectEnd(event, connection) {
        const end = 'changedTouches' in event ? event.changedTouches[0] : event;
        if (listening.current.signal.aborted || !end) return;
        listening.current.abort();
        const { clientX, clientY } = end;
        if (!graphElement()?.contains(document.elementFromPoint(clientX, clientY))) return;
        const { x, y } = flow.screenToFlowPosition({ x: clientX, y: clientY });
        endWire(model, layout, connection, [
          [clientX, clientY],
          [x, y],
        ]);
      },
    };
  }, [flow, optionsStore, model, layout]);
}
