import type { Feature } from '../feature.ts';
import { revertToOriginal, revertToSaved, saveDocument, saveDocumentAs } from './commands.ts';
import { MissingFile } from './missing-file.tsx';
import { watchForMissingFiles } from './relinking.ts';
import { resumeSession } from './resuming.ts';
import { SaveDialog } from './save-dialog.tsx';
import { SaveState } from './save-state.tsx';

export const saving: Feature = {
  commands: [saveDocument, saveDocumentAs, revertToSaved, revertToOriginal],
  overlays: [MissingFile],
  statusItems: [SaveState],
  dialogs: [SaveDialog],
  listeners: [resumeSession, watchForMissingFiles],
};
