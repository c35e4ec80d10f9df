import { photoPathOf } from '../../../core/graph/recipe.ts';
import { settingsOf } from '../../../core/graph/stack-frames.ts';
import { host } from '../../base/host/client.ts';
import { actingOn, type Command } from '../../state/commands/command.ts';
import { showView, useView } from '../../state/layout.ts';
import { selectedPictures, stackFiles, startStack } from '../../state/opening/new-stack.ts';
import { clipOf } from '../../state/photos/playhead.ts';
import { currentStack, removeFrame } from '../../state/photos/stack-frames.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { addFrames, makeReference, refocus, toggleIncluded } from './editing.ts';
import { chosenFrame, framesToBlink } from './frame-viewer.ts';
import { toggleBlinking, useStack } from './store.ts';

const IN_MENU = { menu: 'Edit', submenu: 'Stack' } as const;

export const stackSelected: Command = {
  id: 'stack-selected',
  get title() {
    const { length } = selectedPictures();
    return length > 1 ? `Stack ${length} selected photos` : 'Stack selected photos';
  },
  menu: 'File',
  shortcut: 'CmdOrCtrl+G',
  enabled: () => selectedPictures().length > 1,
  run: async () => void (await startStack(selectedPictures())),
};

export const stackClip: Command = {
  id: 'stack-clip',
  title: 'Stack this clip’s frames',
  menu: 'File',
  enabled: () => clipOf() !== undefined,
  async run() {
    const { name = '', document } = currentPhoto() ?? {};
    const path = document && photoPathOf(document);
    if (path) await startStack([{ name, path }]);
  },
};

export const stackChosen: Command = {
  id: 'stack-files',
  title: 'Stack files…',
  menu: 'File',
  run: () => stackFiles(host.chooseAndOpen),
};

export const addMoreFrames: Command = {
  id: 'stack-add-frames',
  title: 'Add frames…',
  ...IN_MENU,
  enabled: () => currentStack() !== undefined,
  run: addFrames,
};

export const includeFrame: Command = {
  id: 'stack-include',
  title: 'Include frame',
  ...IN_MENU,
  keys: ['Space'],
  checked: () => chosenFrame()?.included ?? false,
  ...actingOn(chosenFrame, toggleIncluded),
};

export const chooseReference: Command = {
  id: 'stack-reference',
  title: 'Make frame the reference',
  ...IN_MENU,
  keys: ['R'],
  ...actingOn(chosenFrame, makeReference, ({ isReference }) => !isReference),
};

export const dropFrame: Command = {
  id: 'stack-remove-frame',
  title: 'Remove frame',
  ...IN_MENU,
  keys: ['Backspace', 'Delete'],
  ...actingOn(chosenFrame, removeFrame),
};

export const blink: Command = {
  id: 'stack-blink',
  title: 'Blink between frames',
  ...IN_MENU,
  keys: ['B'],
  enabled: () => useView.getState().id === 'stack' && framesToBlink().length > 1,
  checked: () => useStack.getState().blinking,
  run: toggleBlinking,
};

export const refocusStack: Command = {
  id: 'stack-refocus',
  title: 'Refocus with lens blur',
  ...IN_MENU,
  ...actingOn(currentStack, refocus, (stack) => settingsOf(stack).mode === 'focus'),
};

export const showStack: Command = {
  id: 'stack-view',
  title: 'Stack view',
  menu: 'View',
  run: () => showView('stack'),
};
