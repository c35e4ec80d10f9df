import { adjustments } from './adjustments/feature.ts';
import { camera } from './camera/feature.ts';
import { canvas } from './canvas/feature.ts';
import { clip } from './clip/feature.ts';
import { clipboard } from './clipboard/feature.ts';
import { commands } from './commands/feature.ts';
import { exporting } from './export/feature.tsx';
import type { Feature } from './feature.ts';
import { filmstrip } from './filmstrip/feature.ts';
import { graph } from './graph/feature.ts';
import { histogram } from './histogram/feature.ts';
import { history } from './history/feature.ts';
import { inspect } from './inspect/feature.ts';
import { kernel } from './kernel/feature.ts';
import { parameters } from './parameters/feature.ts';
import { library } from './library/feature.ts';
import { photos } from './photos/feature.tsx';
import { presets } from './presets/feature.ts';
import { saving } from './saving/feature.ts';
import { shell } from './shell/feature.ts';
import { stack } from './stack/feature.ts';
import { system } from './system/feature.ts';
import { tools } from './tools/feature.ts';

/** The order here is the order in the toolbar, the docks and the status bar. */
export const FEATURES: readonly Feature[] = [
  system,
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
  graph,
  library,
  adjustments,
  parameters,
  exporting,
  stack,
  camera,
  inspect,
  kernel,
  commands,
];
