import { Handle, Position } from '@xyflow/react';
import type { MouseEvent, ReactNode } from 'react';
import type { SocketType } from '../../core/filters/descriptor.ts';
import { titleFrom } from '../parameters/wording.ts';
import { toFlowId } from './flow-elements.ts';
import { MAIN_SOCKET_TOP } from './node-shape.ts';
import type { InputSocket } from './node-shape.ts';
import styles from './node.module.css';
import { useGraph } from './store.ts';

interface InputProps {
  /** The id of the node that it belongs to. */
  readonly to: string;
  readonly socket: InputSocket;
  /** The id of the node that it is wired to. */
  readonly from?: string;
}

export function Input({ to, socket, from }: InputProps): ReactNode {
  const { name, type, optional, top } = socket;

  /** Dragging a wired input picks its wire up: React Flow sees a drag from the wire's other end. */
  function lift(event: MouseEvent): void {
    if (from === undefined || event.button !== 0) return;
    const start = document.getElementById(toFlowId(from))?.querySelector('.source');
    if (!start) return;
    event.stopPropagation();
    start.dispatchEvent(new window.MouseEvent('mousedown', event.nativeEvent));
    useGraph.setState({ liftedWire: { from, to, socket: name } });
    window.addEventListener('mouseup', () => useGraph.setState({ liftedWire: undefined }), {
      once: true,
    });
  }

  return (
    <Handle
      id={toFlowId(name)}
      type="target"
      position={Position.Left}
      className={styles.socket}
      style={{ top }}
      title={titleFrom(name)}
      data-socket={name}
      data-type={type}
      data-quiet={Boolean(optional) && from === undefined}
      onMouseDownCapture={lift}
    />
  );
}

export function Output({ type }: { readonly type: SocketType }): ReactNode {
  return (
    <Handle
      type="source"
      position={Position.Right}
      className={styles.socket}
      style={{ top: MAIN_SOCKET_TOP }}
      title={titleFrom(type)}
      data-type={type}
    />
  );
}
