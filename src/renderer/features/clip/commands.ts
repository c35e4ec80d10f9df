import type { Command } from '../../state/commands/command.ts';
import {
  clipOf,
  frameOf,
  goToFrame,
  pause,
  play,
  usePlayback,
} from '../../state/photos/playhead.ts';

const FOR_A_CLIP = {
  menu: 'View',
  submenu: 'Clip',
  enabled: () => clipOf() !== undefined,
} as const;

export const playOrPause: Command = {
  id: 'clip-play',
  title: 'Play or pause',
  shortcut: 'K',
  ...FOR_A_CLIP,
  run: () => (usePlayback.getState().playing ? pause() : play()),
};

export const previousFrame: Command = {
  id: 'clip-previous-frame',
  title: 'Previous frame',
  shortcut: ',',
  ...FOR_A_CLIP,
  run: () => goToFrame(frameOf() - 1),
};

export const nextFrame: Command = {
  id: 'clip-next-frame',
  title: 'Next frame',
  shortcut: '.',
  ...FOR_A_CLIP,
  run: () => goToFrame(frameOf() + 1),
};
