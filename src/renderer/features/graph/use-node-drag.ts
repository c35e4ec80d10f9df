import type { ReactFlowProps } from '@xyflow/react';
import { useMemo, useRef, useState } from 'react';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { detachNode } from '../../../core/editing/edit-wires.ts';
import type { Point } from '../../../core/geometry.ts';
import { findNode } from '../../../core/graph/edit-nodes.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { aimAtWire, fromFlowId, placesOf, useGraph, type FlowEdge } from '../node-editor/index.ts';
import { droppedOnWire } from './attaching.ts';
import { editGraph, nameOfNodes, withPositions } from './editing.ts';
import type { FlowNode } from './flow-elements.ts';
import { wireFinder } from './hit-tests.ts';
import { pinned } from './layout.ts';

type Handlers = Pick<
  ReactFlowProps<FlowNode, FlowEdge>,
  'onNodeDragStart' | 'onNodeDrag' | 'onNodeDragStop'
>;

export interface NodeDrag {
  /** Where the nodes being dragged are. The document learns of it only when they are let go. */
  readonly places: ReadonlyMap<string, Point>;
  /** The document to draw while a node is being pulled off its wire. */
  readonly detached?: TintypeDocument;
}

const AT_REST: NodeDrag = { places: new Map() };

/** Moving nodes. One that nothing reads, or one pulled off with Option, joins a wire. */
export function useNodeDrag(): [NodeDrag, Handlers] {
  const [drag, setDrag] = useState(AT_REST);
  const gesture = useRef<{ detached?: TintypeDocument; findWire?: ReturnType<typeof wireFinder> }>(
    {},
  );

  const handlers = useMemo<Handlers>(
    () => ({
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
        aimAtWire(findWire?.([position.x, position.y]));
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
        aimAtWire(undefined);
      },
    }),
    [],
  );
  return [drag, handlers];
}
