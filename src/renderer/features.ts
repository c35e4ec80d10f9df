import { adjustments } from './features/adjustments/index.ts';
import { camera } from './features/camera/index.ts';
import { canvas } from './features/canvas/index.ts';
import { clip } from './features/clip/index.ts';
import { clipboard } from './features/clipboard/index.ts';
import { customKernel } from './features/custom-kernel/index.ts';
import { exporting } from './features/export/index.tsx';
import { filmstrip } from './features/filmstrip/index.ts';
import { filterBrowser } from './features/filter-browser/index.ts';
import { filterPanels } from './features/filter-panels/index.ts';
import { graph } from './features/graph/index.ts';
import { histogram } from './features/histogram/index.ts';
import { history } from './features/history/index.ts';
import { inspect } from './features/inspect/index.ts';
import { menus } from './features/menus/index.ts';
import { nodeEditor } from './features/node-editor/index.ts';
import { photos } from './features/photos/index.tsx';
import { presets } from './features/presets/index.ts';
import { processUpdate } from './features/process/index.ts';
import { resources } from './features/resources/index.ts';
import { saving } from './features/saving/index.ts';
import { shell } from './features/shell/index.ts';
import { stack } from './features/stack/index.ts';
import { tools } from './features/tools/index.ts';
import type { Feature } from './state/commands/contributions.ts';

/** The order here is the order in the toolbar, the docks and the status bar. */
export const FEATURES: readonly Feature[] = [
  photos,
  clipboard,
  history,
  saving,
  presets,
  filmstrip,
  shell,
  canvas,
  clip,
  histogram,
  tools,
  nodeEditor,
  graph,
  filterBrowser,
  processUpdate,
  adjustments,
  filterPanels,
  exporting,
  resources,
  stack,
  camera,
  inspect,
  customKernel,
  menus,
];
