import type { Feature } from '../../state/commands/contributions.ts';
import { CameraDialog } from './camera-dialog.tsx';
import { openCamera } from './commands.ts';

export { openCamera } from './commands.ts';

export const camera: Feature = { commands: [openCamera], dialogs: [CameraDialog] };
