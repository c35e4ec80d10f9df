import type { Command } from '../../state/commands/command.ts';
import { useCameraDialog } from './store.ts';

export const openCamera: Command = {
  id: 'open-camera',
  title: 'Use the camera…',
  menu: 'File',
  run: () => useCameraDialog.setState({ open: true }),
};
