import type { Feature } from '../../state/commands/contributions.ts';
import { loadCoreImageFilters } from '../../state/filters/core-image.ts';
import { watchHost, watchMetal } from '../../state/host-status.ts';
import { DOCK_SIDES, toggleDock } from './dock.tsx';
import { openSample } from './sample.tsx';
import { BackendFacts, EditView } from './shell.tsx';
import { keepWindowTitle } from './window-title.ts';

export { Shell } from './shell.tsx';

export const shell: Feature = {
  commands: [openSample, ...DOCK_SIDES.map(toggleDock)],
  views: [{ id: 'edit', title: 'Edit', Component: EditView }],
  statusItems: [BackendFacts],
  listeners: [watchHost, watchMetal, loadCoreImageFilters, keepWindowTitle],
};
