import type { Command } from '../commands/command.ts';
import { host } from '../host/client.ts';
import { travelHistory } from './editing.ts';
import { acceptFiles } from './opening.ts';
import { currentPhoto, showNeighbor, usePhotos } from './store.ts';

export const open: Command = {
  id: 'open',
  title: 'Open…',
  menu: 'File',
  shortcut: 'CmdOrCtrl+O',
  run: async () => acceptFiles(await host.chooseAndOpen()),
};

export const undo: Command = {
  id: 'undo',
  title: 'Undo',
  menu: 'Edit',
  shortcut: 'CmdOrCtrl+Z',
  detail() {
    const history = currentPhoto()?.history;
    return history?.past.length ? history.present.label : undefined;
  },
  enabled: () => Boolean(currentPhoto()?.history.past.length),
  run: () => travelHistory(-1),
};

export const redo: Command = {
  id: 'redo',
  title: 'Redo',
  menu: 'Edit',
  shortcut: 'Shift+CmdOrCtrl+Z',
  detail: () => currentPhoto()?.history.future[0]?.label,
  enabled: () => Boolean(currentPhoto()?.history.future.length),
  run: () => travelHistory(1),
};

const hasSeveral = (): boolean => usePhotos.getState().photos.length > 1;

export const nextPhoto: Command = {
  id: 'next-photo',
  title: 'Next photo',
  menu: 'View',
  shortcut: 'CmdOrCtrl+]',
  enabled: hasSeveral,
  run: () => showNeighbor(1),
};

export const previousPhoto: Command = {
  id: 'previous-photo',
  title: 'Previous photo',
  menu: 'View',
  shortcut: 'CmdOrCtrl+[',
  enabled: hasSeveral,
  run: () => showNeighbor(-1),
};
