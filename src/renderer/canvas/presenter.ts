import type { Preview } from '../../core/api/preview.ts';
import { hasCode } from '../../core/api/reply.ts';
import { mainChain } from '../../core/document/edit-chain.ts';
import { sameSize } from '../../core/geometry.ts';
import type { Size } from '../../core/geometry.ts';
import { dismissToast, showError } from '../controls/toast-store.ts';
import { host } from '../host/client.ts';
import { isMidGesture } from '../photos/editing.ts';
import { currentPhoto, updatePhoto, usePhotos } from '../photos/store.ts';
import type { Photo } from '../photos/store.ts';
import type { FrameRequest } from './frame-request.ts';
import { createFrameScheduler } from './frame-scheduler.ts';
import { createPainter } from './painter.ts';
import { useCanvas, useLastFrame } from './store.ts';
import { place } from './viewport.ts';
import { watchScreen } from './watch-screen.ts';
import type { Screen } from './watch-screen.ts';

/** Between histograms during a drag: often enough to look live, and it leaves time for frames. */
const FACTS_MILLISECONDS = 80;

function shownNodeOf({ document }: Photo): string | undefined {
  const { comparing, viewedNode } = useCanvas.getState();
  return comparing ? mainChain(document)[0]?.id : viewedNode;
}

/** Keeps `element` showing one photo, outside React. Returns a function that stops it. */
export function presentPhoto(element: HTMLElement, photoId: string): () => void {
  const painter = createPainter(element);
  const scheduler = createFrameScheduler(render);
  let screen: Screen | undefined;
  let shownSize: Size | undefined;
  let factsTime = 0;
  let stopped = false;

  function update(): void {
    const photo = currentPhoto();
    if (photo?.id !== photoId || !screen) return;
    const { stage, profile } = screen;
    const picture = shownSize ?? photo.size;
    const geometry = { stage, picture, placement: place(photo.viewport, picture, stage) };
    if (JSON.stringify(geometry) !== JSON.stringify(useCanvas.getState().geometry)) {
      useCanvas.setState({ geometry });
    }
    painter.arrange(geometry);
    const subject = { photoId, document: photo.document, output: shownNodeOf(photo), profile };
    scheduler.show({ ...geometry, subject, midGesture: isMidGesture(photo) });
  }

  function accept(request: FrameRequest, preview: Preview): void {
    const { fullSize, milliseconds, histogram } = preview;
    painter.paint(request, preview);
    shownSize = fullSize;
    if (histogram) useLastFrame.setState({ milliseconds, histogram });
    if (!request.subject.output && !sameSize(fullSize, currentPhoto()?.size ?? fullSize)) {
      updatePhoto(photoId, () => ({ size: fullSize }));
    }
    dismissToast('preview');
    update();
  }

  function wantsFacts({ purpose }: FrameRequest): boolean {
    const now = performance.now();
    const due = purpose === 'full' || (purpose === 'draft' && now - factsTime > FACTS_MILLISECONDS);
    if (due) factsTime = now;
    return due;
  }

  async function render(request: FrameRequest): Promise<void> {
    const { subject, scale, region } = request;
    const { document, output, profile } = subject;
    try {
      const histogram = wantsFacts(request);
      // A backdrop is not what the user sees, so a frame capture passes over it.
      const lane = request.purpose === 'backdrop' ? 'backdrop' : 'canvas';
      const args = { document, output, profile, scale, region, histogram, lane };
      const preview = await host.call('preview.render', args);
      if (!stopped && currentPhoto()?.id === photoId) accept(request, preview);
    } catch (error) {
      const expected = hasCode(error, 'superseded') || hasCode(error, 'disconnected');
      if (!stopped && !expected) showError(error, 'preview');
    }
  }

  const subscriptions = [
    usePhotos.subscribe(update),
    useCanvas.subscribe((state, before) => state.geometry === before.geometry && update()),
    useCanvas.subscribe((state, before) => state.redraws !== before.redraws && scheduler.redraw()),
    watchScreen(element, (changed) => {
      screen = changed;
      update();
    }),
  ];

  return () => {
    stopped = true;
    for (const unsubscribe of subscriptions) unsubscribe();
    scheduler.stop();
    useCanvas.setState({ geometry: undefined });
    useLastFrame.setState({}, true);
  };
}
