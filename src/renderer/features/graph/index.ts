import type { Feature } from '../../state/commands/contributions.ts';
import { watchForBrokenChain } from './broken-chain.ts';
import { GRAPH_COMMANDS } from './commands.ts';
import { GraphPanel } from './graph-panel.tsx';
import { Inspector } from './inspector.tsx';
import { Picker } from '../node-editor/picker.tsx';

export { addToGraph } from './adding.ts';
export { fit, type GraphCommand } from './commands.ts';
export { edgeIdOf, fromFlowId, toFlowId, type FlowEdge } from './flow-elements.ts';
export { FLOW_HABITS } from './flow-props.ts';
export { crowds, freeSpot } from '../../base/node-layout/free-space.ts';
export { useMarkedEdges } from './graph-flow.tsx';
export { CommandMenu } from '../node-editor/command-menu.tsx';
export { neighborOf, nodeAt, stepOf, type Direction } from './hit-tests.ts';
export { handleGraphKey, NUDGE } from './keys.ts';
export { type Layout } from './layout.ts';
export { NameField } from './node-card.tsx';
export { MARKER, TITLE_HEIGHT } from './node-shape.ts';
export { ask, type Choice } from '../node-editor/picker.tsx';
export { Input, Output } from '../node-editor/node-parts.tsx';
export { fitGraph, showGraph, useGraph, useSettledDocument } from '../node-editor/store.ts';
export { useFraming } from '../node-editor/use-framing.ts';
export { placesOf } from './use-node-drag.ts';
export { startAt, useWireDrag, wireOf } from '../node-editor/use-wiring.ts';

export const graph: Feature = {
  commands: GRAPH_COMMANDS,
  panels: [
    { side: 'bottom', Component: GraphPanel },
    { side: 'right', Component: Inspector },
  ],
  dialogs: [Picker],
  listeners: [watchForBrokenChain],
};
