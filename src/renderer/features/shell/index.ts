import type { Feature } from '../../state/commands/contributions.ts';
import { loadSystemFilters } from '../../state/filters/core-image.ts';
import { watchHost, watchMetal } from '../../state/host-status.ts';
import { BackendFacts } from './backend-facts.tsx';
import { DOCK_SIDES, toggleDock } from './docks.ts';
import { EditView } from './edit-view.tsx';
import { openSample } from './sample.tsx';
import { keepWindowTitle } from './window-title.ts';

export { Shell } from './shell.tsx';

export const shell: Feature = {
  commands: [openSample, ...DOCK_SIDES.map(toggleDock)],
  views: [{ id: 'edit', title: 'Edit', Component: EditView }],
  statusItems: [BackendFacts],
  listeners: [watchHost, watchMetal, loadSystemFilters, keepWindowTitle],
};
