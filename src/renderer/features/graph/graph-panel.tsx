import { ReactFlowProvider } from '@xyflow/react';
import { useMemo, type MouseEvent, type ReactNode } from 'react';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { OUTPUT, whyNotWire } from '../../../core/editing/edit-wires.ts';
import { openKernel } from '../../state/custom-kernel.ts';
import { selectNodes } from '../../state/photos/editing.ts';
import type { Photo } from '../../state/photos/photo.ts';
import { currentPhoto, useCurrentPhoto, useSettledDocument } from '../../state/photos/store.ts';
import { fromFlowId, NodeEditor, useGraph, type GraphModel } from '../node-editor/index.ts';
import { add, GRAPH_COMMANDS, menuSections, tidy } from './commands.ts';
import { addWire, cutWire, nudgeNodes, selectedNodes } from './editing.ts';
import { flowEdgesOf, flowNodesOf, type FlowNode } from './flow-elements.ts';
import { drawnOf } from './folding.ts';
import styles from './graph.module.css';
import { likelyWire } from './hit-tests.ts';
import { layoutOf } from './layout.ts';
import { NodeCard, OutputMarker } from './node-card.tsx';
import { MAIN_SOCKET_TOP, NODE_WIDTH } from './node-shape.ts';
import { askForNode } from './pickers.ts';
import { useDrops } from './use-drops.ts';
import { useNodeDrag, type NodeDrag } from './use-node-drag.ts';

const NODE_TYPES = { card: NodeCard, marker: OutputMarker };

/** The editor is drawn only while there is a photo. */
const documentNow = (): TintypeDocument => currentPhoto()!.document;

const MODEL: GraphModel = {
  commands: GRAPH_COMMANDS,
  add,
  tidy,
  menuSections,
  selection: () => currentPhoto()?.selection ?? [],
  select: selectNodes,
  firstNode: () => drawnOf(documentNow()).nodes[0]?.id,
  nudge: (by) => nudgeNodes(selectedNodes(), by),
  accepts: (wire) => !whyNotWire(documentNow(), wire),
  likelyWire: (start, to) => likelyWire(documentNow(), start, to),
  addWire,
  cutWire,
  askForNode(pointer, [x, y], loose) {
    const left = loose && 'to' in loose ? x - NODE_WIDTH : x;
    askForNode(pointer, loose, [left, loose ? y - MAIN_SOCKET_TOP : y]);
  },
};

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

/** A double click on the name renames the node instead. */
function openIfKernel(_event: MouseEvent, node: FlowNode): void {
  if (node.type === 'card' && !useGraph.getState().renaming) openKernel(node.data.node);
}

function Editor({ document, selection }: Pick<Photo, 'document' | 'selection'>): ReactNode {
  const [drag, dragHandlers] = useNodeDrag();
  const drawn = drag.detached ?? document;
  return (
    <div className={styles.panel}>
      <NodeEditor<FlowNode>
        model={MODEL}
        subject={document}
        layout={useMemo(() => layoutOf(document), [document])}
        selection={selection}
        nodes={useNodes(drawn, selection, drag)}
        edges={useMemo(() => flowEdgesOf(drawn), [drawn])}
        nodeTypes={NODE_TYPES}
        drops={useDrops()}
        onNodeDoubleClick={openIfKernel}
        {...dragHandlers}
      />
    </div>
  );
}

export function GraphPanel(): ReactNode {
  const document = useSettledDocument();
  const selection = useCurrentPhoto((photo) => photo.selection);
  return (
    <ReactFlowProvider key={useCurrentPhoto((photo) => photo.id)}>
      {document && selection && <Editor document={document} selection={selection} />}
    </ReactFlowProvider>
  );
}
