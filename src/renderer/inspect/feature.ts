import type { Feature } from '../feature.ts';
import { usePhotos } from '../photos/store.ts';
import { hasResumed } from '../saving/resuming.ts';
import { showView, useView } from '../shell/layout-store.ts';
import { CaptureDialog } from './capture-dialog.tsx';
import { captureFrame, captureFrames, openCapture, saveCurrentCapture } from './commands.ts';
import { InspectView } from './inspect-view.tsx';

/** Whoever opens or chooses a photo wants to see it. One that comes back at launch can wait. */
function leaveForNewPhoto(): void {
  usePhotos.subscribe(({ currentId }, before) => {
    const isChosen = currentId !== before.currentId && hasResumed();
    if (isChosen && useView.getState().id === 'inspect') showView('edit');
  });
}

export const inspect: Feature = {
  commands: [captureFrame, captureFrames, openCapture, saveCurrentCapture],
  views: [{ id: 'inspect', title: 'Inspect', Component: InspectView, withoutPhoto: true }],
  dialogs: [CaptureDialog],
  listeners: [leaveForNewPhoto],
};
