import type { NodeProps } from '@xyflow/react';
import { ChevronRight, Eye, TriangleAlert } from 'lucide-react';
import { memo } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import { OUTPUT } from '../../../core/editing/edit-wires.ts';
import { labelOf, mainSocketOf, wiredTo } from '../../../core/graph/graph.ts';
import { outletOf } from '../../../core/graph/reference.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import { useCanvas, viewNode } from '../../state/canvas/store.ts';
import { titleFrom } from '../../base/controls/wording.ts';
import { Thumbnail } from '../../state/thumbnails/thumbnail.tsx';
import { renameNode, toggleFrames } from './editing.ts';
import { toFlowId } from './flow-elements.ts';
import type { CardNode, MarkerNode } from './flow-elements.ts';
import {
  MARKER,
  PICTURE,
  ROW_HEIGHT,
  TITLE_HEIGHT,
  extraOutputsOf,
  inputsOf,
  outputTypeOf,
} from './node-shape.ts';
import styles from '../node-editor/node.module.css';
import { Input, Output } from '../node-editor/node-parts.tsx';
import { graphElement, useGraph, useSettledDocument } from '../node-editor/store.ts';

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
        useGraph.setState({ renaming: undefined });
        onName(event.target.value);
      }}
    />
  );
}

function Title({ node }: { readonly node: GraphNode }): ReactNode {
  const renaming = useGraph((graph) => graph.renaming === node.id);
  const viewed = useCanvas(({ viewedNode }) => viewedNode === node.id);
  if (renaming)
    return <NameField name={labelOf(node)} onName={(name) => renameNode(node.id, name)} />;
  return (
    <>
      <span title={labelOf(node)} onDoubleClick={() => useGraph.setState({ renaming: node.id })}>
        {labelOf(node)}
      </span>
      <button
        type="button"
        className={`nodrag ${styles.view}`}
        tabIndex={-1}
        aria-label="View this node"
        title="View this node"
        aria-pressed={viewed}
        onClick={() => viewNode(viewed ? undefined : node.id)}
      >
        <Eye />
      </button>
    </>
  );
}

function Picture({ id }: { readonly id: string }): ReactNode {
  const document = useSettledDocument();
  return document && <Thumbnail document={document} output={id} size={PICTURE} />;
}

function FramesRow({ node, folded }: Pick<CardNode['data'], 'node' | 'folded'>): ReactNode {
  const { length } = wiredTo(node, mainSocketOf(node));
  return (
    <button
      type="button"
      className={`nodrag ${styles.frames}`}
      style={{ height: ROW_HEIGHT }}
      tabIndex={-1}
      title={folded ? 'Show the frames' : 'Fold the frames away'}
      aria-expanded={!folded}
      onClick={() => toggleFrames(node)}
    >
      <ChevronRight />
      {length} {length === 1 ? 'frame' : 'frames'}
    </button>
  );
}

function Card({ data: { node, state, problem, folded } }: NodeProps<CardNode>): ReactNode {
  const sockets = inputsOf(node);
  const extras = extraOutputsOf(node);
  return (
    <div
      id={toFlowId(node.id)}
      role="figure"
      aria-label={labelOf(node)}
      className={styles.card}
      data-state={state}
      data-folded={folded}
    >
      <div className={styles.title} style={{ height: TITLE_HEIGHT }}>
        <Title node={node} />
      </div>
      <div className={styles.picture} style={PICTURE}>
        {problem ? (
          <p className={styles.problem} title={problem}>
            <TriangleAlert /> {problem}
          </p>
        ) : (
          <Picture id={node.id} />
        )}
      </div>
      {sockets.slice(1).map(({ name, optional }) => (
        <div
          key={name}
          className={styles.row}
          style={{ height: ROW_HEIGHT }}
          data-quiet={Boolean(optional) && !node.inputs?.[name]}
        >
          {titleFrom(name)}
        </div>
      ))}
      {sockets[0]?.many && <FramesRow node={node} folded={folded} />}
      {extras.map(({ name }) => (
        <div key={name} className={styles.outputRow} style={{ height: ROW_HEIGHT }}>
          {titleFrom(name)}
        </div>
      ))}
      {sockets.map((socket) => (
        <Input
          key={socket.name}
          to={node.id}
          socket={socket}
          from={wiredTo(node, socket.name)
            .map((reference) => outletOf(reference))
            .at(-1)}
        />
      ))}
      <Output type={outputTypeOf(node)} />
      {extras.map((extra) => (
        <Output key={extra.name} {...extra} />
      ))}
    </div>
  );
}

/** Moving or selecting a node renders none of its contents. */
export const NodeCard = memo(Card, (before, after) => shallow(before.data, after.data));

export function OutputMarker({ data }: NodeProps<MarkerNode>): ReactNode {
  return (
    <div role="figure" aria-label="Output" className={styles.marker}>
      Output
      <Input
        to={OUTPUT}
        socket={{ name: 'image', type: 'image', top: MARKER.height / 2 }}
        from={outletOf(data.from)}
      />
    </div>
  );
}
