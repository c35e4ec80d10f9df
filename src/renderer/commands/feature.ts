import type { Feature } from '../feature.ts';
import { serveHostMenu } from './host-menu.ts';
import { listenForShortcuts } from './keyboard.ts';
import { Palette, showPalette } from './palette.tsx';

export const commands: Feature = {
  commands: [showPalette],
  dialogs: [Palette],
  listeners: [listenForShortcuts, serveHostMenu],
};
