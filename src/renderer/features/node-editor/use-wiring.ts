import { useReactFlow, useReactFlowStoreApi } from '@xyflow/react';
import type { Connection, Edge, FinalConnectionState, ReactFlowProps } from '@xyflow/react';
import { useMemo } from 'react';
import { whyNotWire } from '../../../core/editing/edit-wires.ts';
import type { Wire, WireStart } from '../../../core/editing/edit-wires.ts';
import type { Point } from '../../../core/geometry.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { addWire, cutWire } from '../graph/editing.ts';
import { fromFlowId } from '../graph/flow-elements.ts';
import { likelyWire, nodeAt } from '../graph/hit-tests.ts';
import { layoutOf } from '../graph/layout.ts';
import { MAIN_SOCKET_TOP, NODE_WIDTH } from '../graph/node-shape.ts';
import { askForNode } from '../graph/pickers.ts';
import { graphElement, useGraph } from './store.ts';

export function startAt(node: string, handle: string | null | undefined): WireStart {
  return { from: fromFlowId(node), outlet: fromFlowId(handle ?? '') || undefined };
}

export function wireOf({ source, sourceHandle, target, targetHandle }: Connection | Edge): Wire {
  return {
    ...startAt(source, sourceHandle),
    to: fromFlowId(target),
    socket: fromFlowId(targetHandle ?? ''),
  };
}

function isValidConnection(connection: Connection | Edge): boolean {
  const document = currentPhoto()?.document;
  return document !== undefined && !whyNotWire(document, wireOf(connection));
}

/** A wire ends on a socket, on a node's body, or on nothing: then it is cut, or asks for a node. */
function endWire({ fromHandle, toHandle }: FinalConnectionState, pointer: Point, at: Point): void {
  const document = currentPhoto()?.document;
  if (!document || !fromHandle) return;
  const { liftedWire } = useGraph.getState();
  const held = fromFlowId(fromHandle.nodeId);
  const start = startAt(fromHandle.nodeId, fromHandle.id);
  const forwards = fromHandle.type === 'source';
  const socket = fromFlowId((forwards ? toHandle?.id : fromHandle.id) ?? '');
  const onSocket = toHandle && toHandle.type !== fromHandle.type;
  const other = onSocket ? fromFlowId(toHandle.nodeId) : nodeAt(layoutOf(document), at);

  if (other === undefined) {
    const [x, y] = [at[0] - (forwards ? 0 : NODE_WIDTH), at[1] - MAIN_SOCKET_TOP];
    if (liftedWire) cutWire(liftedWire);
    else if (!toHandle) askForNode(pointer, forwards ? start : { to: held, socket }, [x, y]);
  } else if (other === held && !onSocket) {
    // A slip of the hand, and no attempt at a loop.
  } else if (forwards) {
    const wire = onSocket ? { ...start, to: other, socket } : likelyWire(document, start, other);
    if (wire) addWire(wire, liftedWire);
  } else if (other) {
    const far = onSocket ? startAt(toHandle.nodeId, toHandle.id) : { from: other };
    addWire({ ...far, to: held, socket });
  }
}

type Wiring = Pick<ReactFlowProps, 'isValidConnection' | 'onConnectStart' | 'onConnectEnd'>;

export const useWiring = (): Wiring => useWireDrag(isValidConnection, endWire);

/** Escape, or letting go outside the graph, leaves the wires as they were. */
export function useWireDrag(isValid: typeof isValidConnection, onEnd: typeof endWire): Wiring {
  const flow = useReactFlow();
  const { optionsStore } = useReactFlowStoreApi();
  return useMemo(() => {
    const drag = { listening: new AbortController() };

    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      drag.listening.abort();
      optionsStore.getState().cancelConnection();
      useGraph.setState({ liftedWire: undefined });
    }

    return {
      isValidConnection: isValid,
      onConnectStart() {
        drag.listening = new AbortController();
        window.addEventListener('keydown', onKeyDown, {
          capture: true,
          signal: drag.listening.signal,
        });
      },
      onConnectEnd(event, connection) {
        const end = 'changedTouches' in event ? event.changedTouches[0] : event;
        if (drag.listening.signal.aborted || !end) return;
        drag.listening.abort();
        const { clientX, clientY } = end;
        if (!graphElement()?.contains(document.elementFromPoint(clientX, clientY))) return;
        const { x, y } = flow.screenToFlowPosition({ x: clientX, y: clientY });
        onEnd(connection, [clientX, clientY], [x, y]);
      },
    };
  }, [flow, optionsStore, isValid, onEnd]);
}
