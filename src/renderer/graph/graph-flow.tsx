import { Background, ReactFlow, SelectionMode, useViewportStore } from '@xyflow/react';
import '@xyflow/react/dist/base.css';
import { useMemo } from 'react';
import type { MouseEvent, ReactNode } from 'react';
import { OUTPUT } from '../../core/document/edit-wires.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { selectNodes } from '../photos/editing.ts';
import { edgeIdOf, flowEdgesOf, flowNodesOf, fromFlowId, toFlowId } from './flow-elements.ts';
import type { FlowEdge, FlowNode } from './flow-elements.ts';
import styles from './graph.module.css';
import { onGraphKey } from './keys.ts';
import { layoutOf } from './layout.ts';
import { NodeCard, OutputMarker } from './node-card.tsx';
import { GRAPH_ELEMENT_ID, useGraph } from './store.ts';
import { MIN_ZOOM, useFraming } from './use-framing.ts';
import { useNodeDrag } from './use-node-drag.ts';
import type { NodeDrag } from './use-node-drag.ts';
import { useWiring } from './use-wiring.ts';
import { WireLine } from './wire-line.tsx';

const NODE_TYPES = { card: NodeCard, marker: OutputMarker };
const EDGE_TYPES = { wire: WireLine };
const MIDDLE_BUTTON = [1];
const ADDING_KEYS = ['Shift', 'Meta'];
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

function useEdges(document: TintypeDocument, selection: readonly string[]): FlowEdge[] {
  const resting = useMemo(() => flowEdgesOf(document), [document]);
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
  const activeId = selection.at(-1);
  const layout = useMemo(() => layoutOf(document), [document]);
  const distant = useViewportStore(({ transform }) => transform[2] < DISTANT_ZOOM);
  return (
    <ReactFlow<FlowNode, FlowEdge>
      id={GRAPH_ELEMENT_ID}
      className={styles.flow}
      aria-label="Graph"
      aria-activedescendant={activeId && toFlowId(activeId)}
      data-distant={distant}
      tabIndex={0}
      forceColorMode="dark"
      nodes={useNodes(drawn, selection, drag)}
      edges={useEdges(drawn, selection)}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      {...dragHandlers}
      {...useWiring()}
      onMoveStart={useFraming(layout, activeId)}
      onKeyDown={onGraphKey}
      onEdgeClick={selectWire}
      onEdgeContextMenu={selectWire}
      onNodeClick={deselectWire}
      onNodeContextMenu={selectForMenu}
      onPaneClick={deselectWire}
      onPaneContextMenu={deselect}
      // The graph is one stop for Tab, with keys of its own.
      disableKeyboardA11y
      nodesFocusable={false}
      edgesFocusable={false}
      deleteKeyCode={null}
      selectionKeyCode={null}
      multiSelectionKeyCode={ADDING_KEYS}
      elevateEdgesOnSelect={false}
      selectionOnDrag
      selectionMode={SelectionMode.Partial}
      panOnDrag={MIDDLE_BUTTON}
      panOnScroll
      panOnScrollSpeed={1}
      zoomOnDoubleClick={false}
      minZoom={MIN_ZOOM}
      connectOnClick={false}
      connectionRadius={14}
      connectionDragThreshold={3}
      // In a low dock most sockets are near an edge, and would slide away from the pointer.
      autoPanOnConnect={false}
      autoPanSpeed={8}
      attributionPosition="bottom-left"
    >
      {!distant && <Background gap={16} size={1} />}
    </ReactFlow>
  );
}
