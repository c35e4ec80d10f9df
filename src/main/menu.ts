import type { MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../core/api/app.ts';

const SEPARATOR: Item = { type: 'separator' };

export function menuTemplate(send: (command: MenuCommand) => void): Item[] {
  const item = (label: string, accelerator: string, command: MenuCommand): Item => ({
    label,
    accelerator,
    click: () => send(command),
  });

  return [
    { role: 'appMenu' },
    {
      label: 'File',
      submenu: [
        item('Open…', 'CmdOrCtrl+O', 'open'),
        item('Export…', 'CmdOrCtrl+E', 'export'),
        SEPARATOR,
        { role: 'close' },
      ],
    },
    {
      label: 'Edit',
      submenu: [
        item('Undo', 'CmdOrCtrl+Z', 'undo'),
        item('Redo', 'Shift+CmdOrCtrl+Z', 'redo'),
        SEPARATOR,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: 'View',
      submenu: [
        item('Zoom In', 'CmdOrCtrl+Plus', 'zoom-in'),
        item('Zoom Out', 'CmdOrCtrl+-', 'zoom-out'),
        item('Zoom to Fit', 'CmdOrCtrl+0', 'zoom-fit'),
        item('Actual Size', 'CmdOrCtrl+1', 'zoom-actual'),
        SEPARATOR,
        item('Capture Frame', 'Shift+CmdOrCtrl+F', 'capture-frame'),
        item('Capture Frames…', 'Alt+Shift+CmdOrCtrl+F', 'capture-frames'),
        SEPARATOR,
        { role: 'togglefullscreen' },
        { role: 'toggleDevTools' },
      ],
    },
    { role: 'windowMenu' },
  ];
}
