import {
  Background,
  ReactFlow,
  ReactFlowProvider,
  useReactFlow,
  type NodeChangeset,
} from '@xyflow/react';
import { Network, Plus, Scan } from 'lucide-react';
import { memo, useEffect, useMemo, useState } from 'react';
import type { MouseEvent, ReactNode } from 'react';
import type { Point } from '../../../../core/geometry.ts';
import type { SoundKernel } from '../../../../core/custom-kernel/stored.ts';
import { Button, IconButton } from '../../../base/controls/button.tsx';
import { runCommand } from '../../../state/commands/command.ts';
import { keysOf } from '../../../state/commands/keyboard.ts';
import { useKernelEditor } from '../../../state/custom-kernel.ts';
import graphStyles from '../../graph/graph.module.css';
import {
  CommandMenu,
  fit,
  fitGraph,
  FLOW_HABITS,
  fromFlowId,
  handleGraphKey,
  placesOf,
  toFlowId,
  useFraming,
  useGraph,
  useMarkedEdges,
  useWireDrag,
  type FlowEdge,
  type GraphCommand,
} from '../../graph/index.ts';
import { add, MATHS_COMMANDS, menuSections, onArrow, tidy } from './commands.ts';
import { moveNodes, select } from './editing.ts';
import { flowEdgesOf, flowNodesOf, type MathsNode } from './elements.ts';
import { layoutOf } from './layout.ts';
import { MathsCard } from './maths-card.tsx';
import styles from './maths.module.css';
import { askForNode } from './pickers.ts';
import { endWire, isValidConnection } from './wiring.ts';

const NODE_TYPES = { maths: MathsCard };
const AT_REST: ReadonlyMap<string, Point> = new Map();
const BUTTONS = [
  [tidy, Network],
  [fit, Scan],
] as const;

function onNodesChange(changes: NodeChangeset<MathsNode>): void {
  const selections = changes.getByType('select');
  if (selections.length === 0) return;
  const selection = new Set(useKernelEditor.getState().selection);
  for (const { id, selected } of selections) selection[selected ? 'add' : 'delete'](fromFlowId(id));
  select([...selection]);
}

const selectWire = (_event: MouseEvent, { data }: FlowEdge): void => select([], data.wire);
const deselect = (): void => select([]);

function Flow({ kernel }: { readonly kernel: SoundKernel }): ReactNode {
  const selection = useKernelEditor((editor) => editor.selection);
  const [places, setPlaces] = useState(AT_REST);
  const resting = useMemo(() => flowNodesOf(kernel), [kernel]);
  const edges = useMemo(() => flowEdgesOf(kernel), [kernel]);
  const nodes = resting.map((node) => {
    const id = fromFlowId(node.id);
    const [x, y] = places.get(id) ?? [node.position.x, node.position.y];
    return selection.includes(id) ? { ...node, selected: true, position: { x, y } } : node;
  });
  const layout = layoutOf(kernel);
  const active = selection.findLast((id) => id && layout.has(id));

  return (
    <ReactFlow<MathsNode, FlowEdge>
      {...FLOW_HABITS}
      {...useWireDrag(isValidConnection, endWire)}
      aria-label="Graph"
      aria-activedescendant={active && toFlowId(active)}
      nodes={nodes}
      edges={useMarkedEdges(edges, selection)}
      nodeTypes={NODE_TYPES}
      onNodesChange={onNodesChange}
      onNodeDrag={(_event, _node, moving) => setPlaces(placesOf(moving))}
      onNodeDragStop={(_event, _node, moved) => {
        moveNodes(placesOf(moved));
        setPlaces(AT_REST);
      }}
      onMoveStart={useFraming(layout, active)}
      onKeyDown={(event) => handleGraphKey(event, MATHS_COMMANDS, onArrow)}
      onEdgeClick={selectWire}
      onEdgeContextMenu={selectWire}
      onNodeContextMenu={(_event, { id, selected }) => selected || select([fromFlowId(id)])}
      onPaneClick={deselect}
      onPaneContextMenu={deselect}
    >
      <Background gap={16} size={1} />
    </ReactFlow>
  );
}

function Editor({ kernel }: { readonly kernel: SoundKernel }): ReactNode {
  const flow = useReactFlow();
  useEffect(fitGraph, []);
  useEffect(
    () => () => useGraph.setState({ selectedWire: undefined, renaming: undefined }),
    [kernel],
  );

  function addAt([left, top]: Point): void {
    const { x, y } = flow.screenToFlowPosition({ x: left, y: top });
    askForNode([left, top], [x, y]);
  }

  function run(command: GraphCommand, at: Point): void {
    const onNothing =
      useKernelEditor.getState().selection.length === 0 && !useGraph.getState().selectedWire;
    if (command === add && onNothing) addAt(at);
    else void runCommand(command);
  }

  function onDoubleClick({ target, clientX, clientY }: MouseEvent): void {
    if (target instanceof Element && target.matches('.react-flow__pane')) addAt([clientX, clientY]);
  }

  return (
    <div className={styles.panel}>
      <CommandMenu sections={menuSections} onRun={run}>
        <div className={graphStyles.surface} onDoubleClick={onDoubleClick}>
          <Flow kernel={kernel} />
        </div>
      </CommandMenu>
      {kernel.graph.nodes.length < 2 && (
        <p className={styles.hint}>
          Drag from a socket to empty space, or double-click, to add a node.
        </p>
      )}
      <div className={graphStyles.buttons}>
        <Button variant="quiet" onClick={() => runCommand(add)}>
          <Plus /> Add node
        </Button>
        {BUTTONS.map(([command, icon]) => (
          <IconButton
            key={command.id}
            icon={icon}
            label={command.title}
            keys={keysOf(command)}
            onClick={() => runCommand(command)}
          />
        ))}
      </div>
    </div>
  );
}

export const MathsPanel = memo(({ kernel }: { readonly kernel: SoundKernel }): ReactNode => (
  <ReactFlowProvider>
    <Editor kernel={kernel} />
  </ReactFlowProvider>
));
