import { flushSync } from 'react-dom';
import type { Command } from '../../state/commands/command.ts';
import type { Feature } from '../../state/commands/contributions.ts';
import { hasPhoto } from '../../state/photos/store.ts';
import { showView, updateDock } from '../../state/layout.ts';
import { LibraryPanel, SEARCH_FIELD_ID } from './filter-browser.tsx';
import { PhotoDropZone } from './photo-drop-zone.tsx';

export { chooseFinding, useFindings, type Finding } from './search-results.ts';

const searchLibrary: Command = {
  id: 'search-library',
  title: 'Search the library',
  menu: 'View',
  shortcut: 'CmdOrCtrl+F',
  enabled: hasPhoto,
  run() {
    flushSync(() => {
      showView('edit');
      updateDock('left', { collapsed: false });
    });
    document.querySelector<HTMLInputElement>(`#${SEARCH_FIELD_ID}`)?.select();
  },
};

export const library: Feature = {
  commands: [searchLibrary],
  panels: [{ side: 'left', Component: LibraryPanel }],
  overlays: [PhotoDropZone],
};
