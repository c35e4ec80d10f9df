import { actingOn, type Command } from '../../state/commands/command.ts';
import { hasPhoto } from '../../state/photos/store.ts';
import { chooseCaptures, saveCapture } from './capture-files.ts';
import { nextCaptureName, recordFrames } from './capturing.ts';
import { currentCapture } from './store.ts';

export const captureFrame: Command = {
  id: 'capture-frame',
  title: 'Capture frame',
  menu: 'View',
  shortcut: 'Shift+CmdOrCtrl+F',
  enabled: hasPhoto,
  run: () => recordFrames({ name: nextCaptureName(), frames: 1, fromScratch: true }),
};

export const openCapture: Command = {
  id: 'open-capture',
  title: 'Open capture…',
  menu: 'File',
  run: chooseCaptures,
};

export const saveCurrentCapture: Command = {
  id: 'save-capture',
  title: 'Save capture…',
  menu: 'File',
  ...actingOn(currentCapture, saveCapture),
};
