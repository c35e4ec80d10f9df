import type { ReactNode } from 'react';
import { labelOf } from '../../core/document/graph.ts';
import type { GraphNode } from '../../core/document/schema.ts';
import { NodeControls } from '../parameters/node-controls.tsx';
import { titleFrom } from '../parameters/wording.ts';
import { selectNodes } from '../photos/editing.ts';
import styles from './adjustments.module.css';

interface SideNodeProps {
  readonly node: GraphNode;
  /** The adjustment that it feeds. */
  readonly reader: GraphNode;
}

/** A picture with no name of its own is called after what it is for. */
function titleOf({ node, reader }: SideNodeProps): string {
  const [socket] = Object.entries(reader.inputs ?? {}).find(([, from]) => from === node.id) ?? [];
  const isUnnamedPicture = node.type === 'source' && !node.label;
  return isUnnamedPicture && socket ? `${titleFrom(socket)} picture` : labelOf(node);
}

export function SideNode(props: SideNodeProps): ReactNode {
  const title = titleOf(props);
  const select = (): void => selectNodes([props.node.id]);
  return (
    <div className={styles.side} role="group" aria-label={title} onFocus={select}>
      <h3>{title}</h3>
      <NodeControls node={props.node} />
    </div>
  );
}
