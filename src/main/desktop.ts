import { app, clipboard, ClipboardItem, Menu } from 'electron';
import type { MenuBar } from '../core/api/desktop.ts';
import type { Desktop } from '../service/host.ts';
import type { Outbox } from '../service/outbox.ts';
import { BARE_MENU_BAR, menuTemplate } from './menu-template.ts';
import { manageQuitting } from './quitting.ts';
import type { MainWindow } from './window.ts';

const PNG = 'image/png';

export function createDesktop(window: MainWindow, outbox: Outbox): Desktop {
  return {
    ...manageQuitting(window),
    showMenus: installMenuBar(window, outbox),
    clearRecent: () => app.clearRecentDocuments(),
    copyPng: (png) =>
      clipboard.write([new ClipboardItem({ [PNG]: new Blob([png], { type: PNG }) })]),

    async pastePng() {
      const item = (await clipboard.read()).find(({ types }) => types.includes(PNG));
      return item && new Uint8Array(await (await item.getType(PNG)).arrayBuffer());
    },

    showFile(path) {
      window.current?.setRepresentedFilename(path ?? '');
      if (path !== undefined) app.addRecentDocument(path);
    },
  };
}

/** Gives the function that changes the menus. The last ones stay when the window closes. */
function installMenuBar(window: MainWindow, outbox: Outbox): (bar: MenuBar) => void {
  let shown = BARE_MENU_BAR;

  function show(bar: MenuBar): void {
    shown = bar;
    const template = menuTemplate(bar, window.current !== undefined, (payload) => {
      window.show();
      outbox.emit({ name: 'app.command', payload });
    });
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }

  window.onClosed(() => show({ ...shown, typing: false }));
  show(shown);
  return show;
}
