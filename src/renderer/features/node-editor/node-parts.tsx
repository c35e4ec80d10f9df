import { Handle, Position } from '@xyflow/react';
import type { MouseEvent, ReactNode } from 'react';
import type { Outlet, SocketType } from '../../../core/filters/descriptor.ts';
import { titleFrom } from '../../base/controls/wording.ts';
import { toFlowId } from '../graph/flow-elements.ts';
import { MAIN_SOCKET_TOP } from '../graph/node-shape.ts';
import type { PlacedSocket } from '../graph/node-shape.ts';
import styles from './node.module.css';
import { useGraph } from './store.ts';

interface InputProps {
  /** The id of the node that it belongs to. */
  readonly to: string;
  readonly socket: PlacedSocket;
  /** Where its wire starts: the last, if it has many. */
  readonly from?: Outlet;
}

export function Input({ to, socket, from }: InputProps): ReactNode {
  const { name, type, optional, many, top } = socket;

  /** Dragging a wired input picks its wire up: React Flow sees a drag from the wire's other end. */
  function lift(event: MouseEvent): void {
    if (from === undefined || event.button !== 0) return;
    const { id, socket: outlet } = from;
    const start = document
      .getElementById(toFlowId(id))
      ?.querySelector(`[data-outlet="${outlet ?? ''}"]`);
    if (!start) return;
    event.stopPropagation();
    start.dispatchEvent(new window.MouseEvent('mousedown', event.nativeEvent));
    useGraph.setState({ liftedWire: { from: id, outlet, to, socket: name } });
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
      data-many={many}
      data-quiet={Boolean(optional) && from === undefined}
      onMouseDownCapture={lift}
    />
  );
}

interface OutputProps {
  readonly type: SocketType;
  /** These two are for an extra output. */
  readonly name?: string;
  readonly top?: number;
  readonly title?: string;
}

export function Output({ type, name = '', top = MAIN_SOCKET_TOP, title }: OutputProps): ReactNode {
  return (
    <Handle
      id={toFlowId(name)}
      type="source"
      position={Position.Right}
      className={styles.socket}
      style={{ top }}
      title={title ?? titleFrom(name || type)}
      data-outlet={name}
      data-type={type}
    />
  );
}
