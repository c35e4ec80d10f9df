import { flushSync } from 'react-dom';
import type { Command } from '../commands/command.ts';
import type { Feature } from '../feature.ts';
import { hasPhoto } from '../photos/store.ts';
import { showView, updateDock } from '../shell/layout-store.ts';
import { LibraryPanel, SEARCH_FIELD_ID } from './library-panel.tsx';
import { PhotoDropZone } from './photo-drop-zone.tsx';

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
