import type { Feature } from '../../state/commands/contributions.ts';
import { watchForBrokenChain } from './broken-chain.ts';
import { GRAPH_COMMANDS } from './commands.ts';
import { GraphPanel } from './graph-panel.tsx';
import { Inspector } from './inspector.tsx';

export { addToGraph } from './adding.ts';

export const graph: Feature = {
  commands: GRAPH_COMMANDS,
  panels: [
    { side: 'bottom', Component: GraphPanel },
    { side: 'right', Component: Inspector },
  ],
  listeners: [watchForBrokenChain],
};
