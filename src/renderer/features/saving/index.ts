import type { Feature } from '../../state/commands/contributions.ts';
import { revertToOriginal, revertToSaved, saveDocument, saveDocumentAs } from './commands.ts';
import { MissingFile } from './missing-file.tsx';
import { offerEdits, takeOffer } from './offered-edits.ts';
import { watchForMissingFiles } from './relinking.ts';
import { restoreSession } from './restore-session.ts';
import { SaveDialog } from './save-dialog.tsx';
import { SaveState } from './save-state.tsx';
import { openUnsavedStack, UnsavedStacksDialog } from './unsaved-stacks.tsx';

export { revertToOriginal } from './commands.ts';
export { MissingFile } from './missing-file.tsx';
export { hasRestored } from './restore-session.ts';
export { writeNewDocument } from './saving.ts';
export { openUnsavedStack, useUnsavedStacks } from './unsaved-stacks.tsx';

export const saving: Feature = {
  commands: [
    openUnsavedStack,
    saveDocument,
    saveDocumentAs,
    revertToSaved,
    revertToOriginal,
    takeOffer,
  ],
  overlays: [MissingFile],
  statusItems: [SaveState],
  dialogs: [SaveDialog, UnsavedStacksDialog],
  listeners: [restoreSession, watchForMissingFiles, offerEdits],
};
