import type { NodeProps } from '@xyflow/react';
import { ChevronRight, Eye, TriangleAlert } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import type { GraphNode } from '../../../core/document/schema.ts';
import { OUTPUT } from '../../../core/editing/edit-wires.ts';
import { labelOf, mainSocketOf, wiredTo } from '../../../core/graph/graph.ts';
import { outletOf } from '../../../core/graph/reference.ts';
import { titleFrom } from '../../base/controls/wording.ts';
import { MARKER, TITLE_HEIGHT } from '../../base/node-layout/free-space.ts';
import { useCanvas, viewNode } from '../../state/canvas/store.ts';
import { useSettledDocument } from '../../state/photos/store.ts';
import { Thumbnail } from '../../state/thumbnails/thumbnail.tsx';
import {
  Input,
  NameField,
  nodeStyles as styles,
  Output,
  setRenaming,
  toFlowId,
  useGraph,
} from '../node-editor/index.ts';
import { NodeProgress } from '../resources/index.ts';
import { renameNode, toggleFrames } from './editing.ts';
import type { CardNode, MarkerNode } from './flow-elements.ts';
import {
  extraOutputsOf,
  inputsOf,
  MAIN_SOCKET_TOP,
  outputTypeOf,
  PICTURE,
  ROW_HEIGHT,
} from './node-shape.ts';

function Title({ node }: { readonly node: GraphNode }): ReactNode {
  const renaming = useGraph((graph) => graph.renaming === node.id);
  const viewed = useCanvas(({ viewedNode }) => viewedNode === node.id);
  if (renaming)
    return <NameField name={labelOf(node)} onName={(name) => renameNode(node.id, name)} />;
  return (
    <>
      <span title={labelOf(node)} onDoubleClick={() => setRenaming(node.id)}>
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
        <NodeProgress node={node} />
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
      <Output type={outputTypeOf(node)} top={MAIN_SOCKET_TOP} />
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
