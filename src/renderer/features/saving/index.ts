import type { Feature } from '../../state/commands/contributions.ts';
import { revertToOriginal, revertToSaved, saveDocument, saveDocumentAs } from './commands.ts';
import { MissingFile } from './missing-file.tsx';
import { offerEdits, takeOffer } from './offered-edits.ts';
import { watchForMissingFiles } from './relinking.ts';
import { resumeSession } from './restore-session.ts';
import { SaveDialog } from './save-dialog.tsx';
import { SaveState } from './save-state.tsx';
import { UnsavedStacksDialog } from './unsaved-stacks-dialog.tsx';
import { openUnsavedStack } from './unsaved-stacks.ts';

export { revertToOriginal } from './commands.ts';
export { MissingFile } from './missing-file.tsx';
export { hasResumed } from './restore-session.ts';
export { writeNewDocument } from './saving.ts';
export { openUnsavedStack, useUnsavedStacks } from './unsaved-stacks.ts';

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
  listeners: [resumeSession, watchForMissingFiles, offerEdits],
};
