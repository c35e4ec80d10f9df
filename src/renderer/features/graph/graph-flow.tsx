import { Background, ReactFlow, useViewportStore } from '@xyflow/react';
import { useMemo } from 'react';
import type { MouseEvent, ReactNode } from 'react';
import { OUTPUT } from '../../../core/editing/edit-wires.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { openKernel } from '../../state/custom-kernel.ts';
import { selectNodes } from '../../state/photos/editing.ts';
import { edgeIdOf, flowEdgesOf, flowNodesOf, fromFlowId, toFlowId } from './flow-elements.ts';
import type { FlowEdge, FlowNode } from './flow-elements.ts';
import { FLOW_HABITS } from './flow-props.ts';
import { onGraphKey } from './keys.ts';
import { layoutOf } from './layout.ts';
import { NodeCard, OutputMarker } from './node-card.tsx';
import { useGraph } from '../node-editor/store.ts';
import { useFraming } from '../node-editor/use-framing.ts';
import { useNodeDrag } from './use-node-drag.ts';
import type { NodeDrag } from './use-node-drag.ts';
import { useWiring } from '../node-editor/use-wiring.ts';

const NODE_TYPES = { card: NodeCard, marker: OutputMarker };
const DISTANT_ZOOM = 0.3;

/** Only what is selected or moving is made anew, so React Flow leaves the rest alone. */
function useNodes(
  document: TintypeDocument,
  selection: readonly string[],
  { places }: NodeDrag,
): FlowNode[] {
  const resting = useMemo(() => flowNodesOf(document), [document]);
  return useMemo(() => {
    const selected = new Set(selection);
    const [from, to] = [layoutOf(document).get(document.output), places.get(document.output)];
    return resting.map((node) => {
      const id = fromFlowId(node.id);
      const { x, y } = node.position;
      if (id === OUTPUT && from && to) {
        return { ...node, position: { x: x + to[0] - from.x, y: y + to[1] - from.y } };
      }
      const [left, top] = places.get(id) ?? [x, y];
      return selected.has(id) ? { ...node, selected: true, position: { x: left, y: top } } : node;
    });
  }, [document, resting, selection, places]);
}

/** Without the wire that is lifted, and with the selected one marked. */
export function useMarkedEdges(
  resting: readonly FlowEdge[],
  selection: readonly string[],
): FlowEdge[] {
  const lifted = useGraph(({ liftedWire }) => liftedWire && edgeIdOf(liftedWire));
  const marked = useGraph(({ targetWire, selectedWire }) => {
    const wire = targetWire ?? (selection.length === 0 ? selectedWire : undefined);
    return wire && edgeIdOf(wire);
  });
  return useMemo(
    () =>
      resting
        .filter(({ id }) => id !== lifted)
        .map((edge) =>
          edge.id === marked ? { ...edge, className: `${edge.className} marked-wire` } : edge,
        ),
    [resting, lifted, marked],
  );
}

function selectWire(_event: MouseEvent, { data }: FlowEdge): void {
  selectNodes([]);
  useGraph.setState({ selectedWire: data.wire });
}

function selectForMenu(_event: MouseEvent, { id, selected, type }: FlowNode): void {
  if (!selected) selectNodes(type === 'card' ? [fromFlowId(id)] : []);
}

/** A double click on the name renames the node instead. */
function openIfKernel(_event: MouseEvent, node: FlowNode): void {
  if (node.type === 'card' && !useGraph.getState().renaming) openKernel(node.data.node);
}

const deselectWire = (): void => useGraph.setState({ selectedWire: undefined });

function deselect(): void {
  deselectWire();
  selectNodes([]);
}

interface GraphFlowProps {
  readonly document: TintypeDocument;
  readonly selection: readonly string[];
}

export function GraphFlow({ document, selection }: GraphFlowProps): ReactNode {
  const [drag, dragHandlers] = useNodeDrag();
  const drawn = drag.detached ?? document;
  const edges = useMemo(() => flowEdgesOf(drawn), [drawn]);
  const activeId = selection.at(-1);
  const layout = useMemo(() => layoutOf(document), [document]);
  const distant = useViewportStore(({ transform }) => transform[2] < DISTANT_ZOOM);
  return (
    <ReactFlow<FlowNode, FlowEdge>
      {...FLOW_HABITS}
      aria-label="Graph"
      aria-activedescendant={activeId && toFlowId(activeId)}
      data-distant={distant}
      nodes={useNodes(drawn, selection, drag)}
      edges={useMarkedEdges(edges, selection)}
      nodeTypes={NODE_TYPES}
      {...dragHandlers}
      {...useWiring()}
      onMoveStart={useFraming(layout, activeId)}
      onKeyDown={onGraphKey}
      onEdgeClick={selectWire}
      onEdgeContextMenu={selectWire}
      onNodeClick={deselectWire}
      onNodeDoubleClick={openIfKernel}
      onNodeContextMenu={selectForMenu}
      onPaneClick={deselectWire}
      onPaneContextMenu={deselect}
    >
      {!distant && <Background gap={16} size={1} />}
    </ReactFlow>
  );
}
