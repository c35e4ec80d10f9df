import type { Feature } from '../../state/commands/contributions.ts';
import { CameraDialog } from './camera-dialog.tsx';
import { openCamera } from './store.ts';

export { openCamera } from './store.ts';

export const camera: Feature = { commands: [openCamera], dialogs: [CameraDialog] };
