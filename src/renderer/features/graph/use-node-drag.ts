import type { NodeChangeset, ReactFlowProps } from '@xyflow/react';
import { useMemo, useRef, useState } from 'react';
import { findNode } from '../../../core/graph/edit-nodes.ts';
import { detachNode } from '../../../core/editing/edit-wires.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import type { Point } from '../../../core/geometry.ts';
import { selectNodes } from '../../state/photos/editing.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { droppedOnWire } from './attaching.ts';
import { editGraph, nameOfNodes, withPositions } from './editing.ts';
import { fromFlowId } from './flow-elements.ts';
import type { FlowEdge, FlowNode } from './flow-elements.ts';
import { wireFinder } from './hit-tests.ts';
import { pinned } from './layout.ts';
import { useGraph } from '../node-editor/store.ts';

type Handlers = Pick<
  ReactFlowProps<FlowNode, FlowEdge>,
  'onNodesChange' | 'onNodeDragStart' | 'onNodeDrag' | 'onNodeDragStop'
>;

export interface NodeDrag {
  /** Where the nodes being dragged are. The document learns of it only when they are let go. */
  readonly places: ReadonlyMap<string, Point>;
  /** The document to draw while a node is being pulled off its wire. */
  readonly detached?: TintypeDocument;
}

const AT_REST: NodeDrag = { places: new Map() };

export function placesOf(nodes: readonly Pick<FlowNode, 'id' | 'position'>[]): Map<string, Point> {
  return new Map(
    nodes.map(({ id, position: { x, y } }) => [fromFlowId(id), [Math.round(x), Math.round(y)]]),
  );
}

function onNodesChange(changes: NodeChangeset<FlowNode>): void {
  const selections = changes.getByType('select');
  if (selections.length === 0) return;
  const selection = new Set(currentPhoto()?.selection);
  for (const { id, selected } of selections) selection[selected ? 'add' : 'delete'](fromFlowId(id));
  selectNodes([...selection]);
}

/** Selecting and moving nodes. One that nothing reads, or one pulled off with Option, joins a wire. */
export function useNodeDrag(): [NodeDrag, Handlers] {
  const [drag, setDrag] = useState(AT_REST);
  const gesture = useRef<{ detached?: TintypeDocument; findWire?: ReturnType<typeof wireFinder> }>(
    {},
  );

  const handlers = useMemo<Handlers>(
    () => ({
      onNodesChange,

      onNodeDragStart({ altKey }, { id: flowId }, nodes) {
        const document = currentPhoto()?.document;
        gesture.current = {};
        if (!document || nodes.length > 1) return;
        const id = fromFlowId(flowId);
        const detached = altKey ? detachNode(pinned(document), id) : undefined;
        const node = findNode(detached ?? document, id);
        gesture.current = { detached, findWire: node && wireFinder(detached ?? document, node) };
      },

      onNodeDrag(_event, { position }, nodes) {
        const { detached, findWire } = gesture.current;
        setDrag({ places: placesOf(nodes), detached });
        useGraph.setState({ targetWire: findWire?.([position.x, position.y]) });
      },

      onNodeDragStop(_event, { id }, nodes) {
        const { targetWire } = useGraph.getState();
        const { detached } = gesture.current;
        const verb = targetWire ? 'Insert' : detached ? 'Detach' : 'Move';
        const name = nameOfNodes(
          nodes.flatMap((node) => (node.type === 'card' ? node.data.node : [])),
        );
        editGraph(`${verb} ${name}`, (document) => {
          const moved = withPositions(detached ?? document, placesOf(nodes));
          return targetWire ? droppedOnWire(moved, fromFlowId(id), targetWire) : moved;
        });
        setDrag(AT_REST);
        useGraph.setState({ targetWire: undefined });
      },
    }),
    [],
  );
  return [drag, handlers];
}
