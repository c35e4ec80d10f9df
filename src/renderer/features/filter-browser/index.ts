import { flushSync } from 'react-dom';
import type { Command } from '../../state/commands/command.ts';
import type { Feature } from '../../state/commands/contributions.ts';
import { hasPhoto } from '../../state/photos/store.ts';
import { showView, updateDock } from '../../state/layout.ts';
import { FilterBrowser, SEARCH_FIELD_ID } from './filter-browser.tsx';
import { PhotoDropZone } from './filter-sections.tsx';

export { chooseResult, useSearchResults, type SearchResult } from './search-results.ts';

const searchFilters: Command = {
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

export const filterBrowser: Feature = {
  commands: [searchFilters],
  panels: [{ side: 'left', Component: FilterBrowser }],
  overlays: [PhotoDropZone],
};
