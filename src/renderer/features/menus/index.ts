import type { Feature } from '../../state/commands/contributions.ts';
import { serveHostMenu } from './host-menu.ts';
import { listenForShortcuts } from '../../state/commands/keyboard.ts';
import { Palette, showPalette } from './palette.tsx';

export { AppMenu } from './app-menu.tsx';
export { showPalette } from './palette.tsx';

export const menus: Feature = {
  commands: [showPalette],
  dialogs: [Palette],
  listeners: [listenForShortcuts, serveHostMenu],
};
