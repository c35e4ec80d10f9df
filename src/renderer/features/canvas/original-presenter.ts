import { currentPhoto, usePhotos } from '../../state/photos/store.ts';
import { createFrameScheduler } from './frame-scheduler.ts';
import type { DisplayProfile } from './frame-request.ts';
import { createPainter } from './painter.ts';
import { requestPreview } from '../../state/canvas/request-preview.ts';
import { createShownReader } from '../../state/canvas/shown-document.ts';
import { useCanvas } from '../../state/canvas/store.ts';
import { watchScreen } from './watch-screen.ts';

/** Keeps `element` showing the photo without its edits, exactly over the canvas's own picture. */
export function presentOriginal(element: HTMLElement): () => void {
  const painter = createPainter(element);
  const shownOf = createShownReader(true);
  let profile: DisplayProfile = 'srgb';
  let stopped = false;

  const scheduler = createFrameScheduler(async (request) => {
    const { subject, scale, region } = request;
    const args = { document: subject.document, profile: subject.profile, scale, region };
    const preview = await requestPreview({ ...args, lane: 'original' }, () => !stopped);
    if (preview) painter.paint(request, preview);
    update();
  });

  function update(): void {
    const { geometry, marksClipping } = useCanvas.getState();
    const photo = currentPhoto();
    if (stopped || !photo || !geometry) return;
    painter.arrange(geometry);
    const { document } = shownOf(photo);
    const subject = { photoId: photo.id, document, profile, marksClipping };
    scheduler.show({ ...geometry, subject, midGesture: false });
  }

  const subscriptions = [
    usePhotos.subscribe(update),
    useCanvas.subscribe(update),
    watchScreen(element, (screen) => {
      profile = screen.profile;
      update();
    }),
  ];

  return () => {
    stopped = true;
    for (const unsubscribe of subscriptions) unsubscribe();
    scheduler.stop();
  };
}
