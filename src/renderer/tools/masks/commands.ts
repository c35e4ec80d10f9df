import type { Command } from '../../commands/command.ts';
import { hasPhoto } from '../../photos/store.ts';
import { useTools } from '../store.ts';

export const showMask: Command = {
  id: 'show-mask',
  title: 'Tint the selected mask',
  menu: 'View',
  shortcut: 'O',
  enabled: hasPhoto,
  checked: () => useTools.getState().showsMask,
  run: () => useTools.setState(({ showsMask }) => ({ showsMask: !showsMask })),
};
