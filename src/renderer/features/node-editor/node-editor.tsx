import '@xyflow/react/dist/base.css';
import {
  Background,
  BaseEdge,
  ReactFlow,
  SelectionMode,
  useReactFlow,
  useViewportStore,
  type EdgeProps,
  type Node,
  type ReactFlowProps,
} from '@xyflow/react';
import { Network, Plus, Scan } from 'lucide-react';
import {
  useEffect,
  useMemo,
  type DOMAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import type { Wire } from '../../../core/editing/edit-wires.ts';
import type { Point } from '../../../core/geometry.ts';
import { ARROWS } from '../../base/controls/gesture.ts';
import { neighborOf, type Layout } from '../../base/node-layout/free-space.ts';
import { pathOf } from '../../base/node-layout/wire-path.ts';
import { CommandButton } from '../../state/commands/command-button.tsx';
import { isEnabled, runCommand } from '../../state/commands/command.ts';
import { matchesShortcut } from '../../state/commands/shortcut.ts';
import { CommandMenu } from './command-menu.tsx';
import { fit, type GraphCommand } from './commands.ts';
import { edgeIdOf, fromFlowId, toFlowId, type FlowEdge } from './flow-elements.ts';
import type { GraphModel } from './model.ts';
import styles from './node-editor.module.css';
import { GRAPH_ELEMENT_ID, selectWire, setRenaming, useGraph } from './store.ts';
import { MIN_ZOOM, useFraming } from './use-framing.ts';
import { useWiring } from './use-wiring.ts';

/** React Flow gives the outer edge of a socket, and the wire should reach its centre. */
const SOCKET_RADIUS = 4;

function WireLine({ sourceX, sourceY, targetX, targetY, data }: EdgeProps<FlowEdge>): ReactNode {
  const start = [sourceX - SOCKET_RADIUS, sourceY] as const;
  const end = [targetX + SOCKET_RADIUS, targetY] as const;
  return <BaseEdge path={pathOf({ start, end, dip: data.dip })} interactionWidth={12} />;
}

const MIDDLE_BUTTON = 1;

const FLOW_PROPS = {
  id: GRAPH_ELEMENT_ID,
  className: styles.flow,
  tabIndex: 0,
  forceColorMode: 'dark',
  edgeTypes: { wire: WireLine },
  // The graph is one stop for Tab, with keys of its own.
  disableKeyboardA11y: true,
  nodesFocusable: false,
  edgesFocusable: false,
  deleteKeyCode: null,
  selectionKeyCode: null,
  multiSelectionKeyCode: ['Shift', 'Meta'],
  elevateEdgesOnSelect: false,
  selectionOnDrag: true,
  selectionMode: SelectionMode.Partial,
  panOnDrag: [MIDDLE_BUTTON],
  panOnScroll: true,
  panOnScrollSpeed: 1,
  zoomOnDoubleClick: false,
  minZoom: MIN_ZOOM,
  connectOnClick: false,
  connectionRadius: 14,
  connectionDragThreshold: 3,
  // In a low dock most sockets are near an edge, and would slide away from the pointer.
  autoPanOnConnect: false,
  autoPanSpeed: 8,
  attributionPosition: 'bottom-left',
} satisfies ReactFlowProps;

const DISTANT_ZOOM = 0.3;
const NUDGE = 16;

/**
 * An arrow selects the next node that way. Shift adds it to the selection, and Option moves nodes.
 * Keys that a graph has no use for go on to the window's shortcuts.
 */
function onKeyDown(model: GraphModel, layout: Layout, event: KeyboardEvent): void {
  if (event.target !== event.currentTarget) return;
  const pressed = (shortcut: string): boolean => matchesShortcut(shortcut, event);
  const command = model.commands.find((each) => each.keys.some(pressed) && isEnabled(each));
  const direction = event.metaKey || event.ctrlKey ? undefined : ARROWS[event.key];
  if (command || direction) event.preventDefault();
  if (command) return void runCommand(command);
  if (!direction) return;

  if (event.altKey) return model.nudge([direction[0] * NUDGE, direction[1] * NUDGE]);
  const selection = model.selection().filter((id) => layout.has(id));
  const active = selection.at(-1);
  const next = active ? neighborOf(layout, active, direction) : model.firstNode();
  if (next === undefined) return;
  model.select(event.shiftKey ? [...selection.filter((id) => id !== next), next] : [next]);
}

/** Handlers for React Flow, which keep their identity so that it renders no node again for them. */
function selectingIn<Card extends Node>(model: GraphModel): ReactFlowProps<Card, FlowEdge> {
  function selectOnly(wire?: Wire): void {
    model.select([]);
    selectWire(wire);
  }
  return {
    onNodesChange(changes) {
      const selections = changes.getByType('select');
      if (selections.length === 0) return;
      const ids = new Set(model.selection());
      for (const { id, selected } of selections) ids[selected ? 'add' : 'delete'](fromFlowId(id));
      model.select([...ids]);
    },
    onNodeClick: () => selectWire(undefined),
    onNodeContextMenu(_event, { id, selected, selectable = true }) {
      if (!selected) model.select(selectable ? [fromFlowId(id)] : []);
    },
    onEdgeClick: (_event, { data }) => selectOnly(data.wire),
    onEdgeContextMenu: (_event, { data }) => selectOnly(data.wire),
    onPaneClick: () => selectOnly(),
    onPaneContextMenu: () => selectOnly(),
  };
}

/** Without the wire that is lifted, and with the selected one marked. */
function useMarkedEdges(resting: readonly FlowEdge[], selection: readonly string[]): FlowEdge[] {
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

interface NodeEditorProps<Card extends Node> extends ReactFlowProps<Card, FlowEdge> {
  readonly model: GraphModel;
  /** What is drawn. A change to it lets go of the selected wire, and of a name being typed. */
  readonly subject: object;
  readonly layout: Layout;
  readonly selection: readonly string[];
  readonly edges: FlowEdge[];
  /** For the element round the graph. */
  readonly drops?: DOMAttributes<HTMLElement>;
  /** In place of the icon that adds a node. */
  readonly addButton?: ReactNode;
}

/** Goes in a `ReactFlowProvider`, and fills a positioned element. */
export function NodeEditor<Card extends Node>(props: NodeEditorProps<Card>): ReactNode {
  const { model, subject, layout, selection, edges, drops, addButton, ...own } = props;
  const flow = useReactFlow();
  const active = selection.findLast((id) => id && layout.has(id));
  const distant = useViewportStore(({ transform }) => transform[2] < DISTANT_ZOOM);

  useEffect(
    () => () => {
      selectWire(undefined);
      setRenaming(undefined);
    },
    [subject],
  );

  function addAt(pointer: Point): void {
    const { x, y } = flow.screenToFlowPosition({ x: pointer[0], y: pointer[1] });
    model.askForNode(pointer, [x, y]);
  }

  function runFromMenu(command: GraphCommand, pointer: Point): void {
    const onNothing = model.selection().length === 0 && !useGraph.getState().selectedWire;
    if (command === model.add && onNothing) addAt(pointer);
    else void runCommand(command);
  }

  function onDoubleClick({ target, clientX, clientY }: MouseEvent): void {
    if (target instanceof Element && target.matches('.react-flow__pane')) addAt([clientX, clientY]);
  }

  return (
    <>
      <CommandMenu sections={model.menuSections} onRun={runFromMenu}>
        <div className={styles.surface} {...drops} onDoubleClick={onDoubleClick}>
          <ReactFlow<Card, FlowEdge>
            {...FLOW_PROPS}
            {...useMemo(() => selectingIn<Card>(model), [model])}
            {...useWiring(model, layout)}
            {...own}
            aria-label="Graph"
            aria-activedescendant={active && toFlowId(active)}
            data-distant={distant}
            edges={useMarkedEdges(edges, selection)}
            onMoveStart={useFraming(layout, active)}
            onKeyDown={(event) => onKeyDown(model, layout, event)}
          >
            {!distant && <Background gap={16} size={1} />}
          </ReactFlow>
        </div>
      </CommandMenu>
      <div className={styles.buttons}>
        {addButton ?? <CommandButton command={model.add} icon={Plus} />}
        <CommandButton command={model.tidy} icon={Network} />
        <CommandButton command={fit} icon={Scan} />
      </div>
    </>
  );
}
