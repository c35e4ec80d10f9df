import { ReactFlowProvider } from '@xyflow/react';
import { Plus } from 'lucide-react';
import { memo, useEffect, useMemo, useState, type ReactNode } from 'react';
import type { SoundKernel } from '../../../../core/custom-kernel/stored.ts';
import type { Wire, WireStart } from '../../../../core/editing/edit-wires.ts';
import type { Point } from '../../../../core/geometry.ts';
import { Button } from '../../../base/controls/button.tsx';
import { TITLE_HEIGHT } from '../../../base/node-layout/free-space.ts';
import { runCommand } from '../../../state/commands/command.ts';
import { useKernelEditor } from '../../../state/custom-kernel.ts';
import {
  fitGraph,
  fromFlowId,
  NodeEditor,
  placesOf,
  type GraphModel,
} from '../../node-editor/index.ts';
import { add, MATHS_COMMANDS, menuSections, tidy } from './commands.ts';
import {
  addWire,
  cutWire,
  isSound,
  moveNodes,
  openGraph,
  select,
  selectedIds,
  wired,
} from './editing.ts';
import { layoutOf } from './layout.ts';
import { flowEdgesOf, flowNodesOf, MathsCard, type MathsNode } from './maths-card.tsx';
import styles from './maths.module.css';
import { askForNode, inletsOf } from './pickers.ts';
import { CARD_WIDTH, wiresOf } from './shape.ts';

const NODE_TYPES = { maths: MathsCard };
const AT_REST: ReadonlyMap<string, Point> = new Map();

/** What a wire dropped on a node's body means: the first socket that can take it, a free one if any. */
function likelyWire(kernel: SoundKernel, start: WireStart, to: string): Wire | undefined {
  const taken = new Set(wiresOf(kernel).flatMap((wire) => (wire.to === to ? wire.socket : [])));
  const all = inletsOf(kernel, to).map((inlet) => ({ ...start, ...inlet }));
  const sound = all.filter((wire) => isSound(wired(kernel.graph, wire)));
  return sound.find(({ socket }) => !taken.has(socket)) ?? sound[0] ?? all[0];
}

/** The editor is drawn only while a sound kernel is open. */
const kernelNow = (): SoundKernel => openGraph()!;

const MODEL: GraphModel = {
  commands: MATHS_COMMANDS,
  add,
  tidy,
  menuSections,
  selection: () => useKernelEditor.getState().selection,
  select,
  firstNode: () => kernelNow().checked.nodes[0]?.id,
  nudge([dx, dy]) {
    const moving = [...layoutOf(kernelNow())].filter(([id]) => selectedIds().includes(id));
    if (moving.length > 0)
      moveNodes(new Map(moving.map(([id, { x, y }]) => [id, [x + dx, y + dy]])));
  },
  accepts: (wire) => isSound(wired(kernelNow().graph, wire)),
  likelyWire: (start, to) => likelyWire(kernelNow(), start, to),
  addWire,
  cutWire,
  askForNode(pointer, [x, y], loose) {
    if (!loose) askForNode(pointer, [x, y]);
    else if ('from' in loose) askForNode(pointer, [x, y - TITLE_HEIGHT], { reads: loose });
    else askForNode(pointer, [x - CARD_WIDTH, y - TITLE_HEIGHT / 2], { feeds: [loose] });
  },
};

export const MathsPanel = memo(({ kernel }: { readonly kernel: SoundKernel }): ReactNode => {
  const selection = useKernelEditor((editor) => editor.selection);
  const [places, setPlaces] = useState(AT_REST);
  const resting = useMemo(() => flowNodesOf(kernel), [kernel]);
  const nodes = resting.map((node) => {
    const id = fromFlowId(node.id);
    const [x, y] = places.get(id) ?? [node.position.x, node.position.y];
    return selection.includes(id) ? { ...node, selected: true, position: { x, y } } : node;
  });
  useEffect(fitGraph, []);

  return (
    <div className={styles.panel}>
      <ReactFlowProvider>
        <NodeEditor<MathsNode>
          model={MODEL}
          subject={kernel}
          layout={layoutOf(kernel)}
          selection={selection}
          nodes={nodes}
          edges={useMemo(() => flowEdgesOf(kernel), [kernel])}
          nodeTypes={NODE_TYPES}
          addButton={
            <Button variant="quiet" onClick={() => runCommand(add)}>
              <Plus /> Add node
            </Button>
          }
          onNodeDrag={(_event, _node, moving) => setPlaces(placesOf(moving))}
          onNodeDragStop={(_event, _node, moved) => {
            moveNodes(placesOf(moved));
            setPlaces(AT_REST);
          }}
        />
      </ReactFlowProvider>
      {kernel.graph.nodes.length < 2 && (
        <p className={styles.hint}>
          Drag from a socket to empty space, or double-click, to add a node.
        </p>
      )}
    </div>
  );
});
