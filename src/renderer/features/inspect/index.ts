import type { Feature } from '../../state/commands/contributions.ts';
import { showView, useView } from '../../state/layout.ts';
import { usePhotos } from '../../state/photos/store.ts';
import { hasRestored } from '../saving/index.ts';
import { CaptureDialog, captureFrames } from './capture-dialog.tsx';
import { captureFrame, openCapture, saveCurrentCapture } from './commands.ts';
import { InspectView } from './inspect-view.tsx';

export { isCaptureFile, openCaptures } from './capture-files.ts';

/** Whoever opens or chooses a photo wants to see it. One that comes back at launch can wait. */
function leaveForNewPhoto(): void {
  usePhotos.subscribe(({ currentId }, before) => {
    const isChosen = currentId !== before.currentId && hasRestored();
    if (isChosen && useView.getState().id === 'inspect') showView('edit');
  });
}

export const inspect: Feature = {
  commands: [captureFrame, captureFrames, openCapture, saveCurrentCapture],
  views: [{ id: 'inspect', title: 'Inspect', Component: InspectView, withoutPhoto: true }],
  dialogs: [CaptureDialog],
  listeners: [leaveForNewPhoto],
};
