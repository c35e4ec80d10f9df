import { Handle, Position } from '@xyflow/react';
import type { KeyboardEvent, MouseEvent, ReactNode } from 'react';
import type { Outlet, SocketType } from '../../../core/filters/descriptor.ts';
import { titleFrom } from '../../base/controls/wording.ts';
import type { PlacedSocket } from '../../base/node-layout/free-space.ts';
import { toFlowId } from './flow-elements.ts';
import styles from './node.module.css';
import { graphElement, liftWire, setRenaming } from './store.ts';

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
    liftWire({ from: id, outlet, to, socket: name });
    window.addEventListener('mouseup', () => liftWire(undefined), {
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
  readonly top: number;
  /** Of an extra output. */
  readonly name?: string;
  readonly title?: string;
}

export function Output({ type, name = '', top, title }: OutputProps): ReactNode {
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

interface NameFieldProps {
  readonly name: string;
  readonly onName: (name: string) => void;
}

export function NameField({ name, onName }: NameFieldProps): ReactNode {
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') event.currentTarget.value = name;
    if (event.key === 'Escape' || event.key === 'Enter') graphElement()?.focus();
  }

  return (
    <input
      autoFocus
      className={`nodrag ${styles.field}`}
      aria-label="Node name"
      defaultValue={name}
      spellCheck={false}
      onFocus={(event) => event.target.select()}
      onKeyDown={onKeyDown}
      onBlur={(event) => {
        setRenaming(undefined);
        onName(event.target.value);
      }}
    />
  );
}

/** For the cards that these parts go on. */
export const nodeStyles = styles;
