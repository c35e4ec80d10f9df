import { Menu } from 'electron';
import type { MenuBar } from '../core/api/desktop.ts';
import type { Outbox } from '../service/outbox.ts';
import { BARE_MENU_BAR, menuTemplate } from './menu-template.ts';
import type { MainWindow } from './window.ts';

/** Gives the function that changes the menus. The last ones stay when the window closes. */
export function installMenuBar(window: MainWindow, outbox: Outbox): (bar: MenuBar) => void {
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
