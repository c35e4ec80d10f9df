import type { Preview } from '../../../core/api/preview.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { sameSize, type Size } from '../../../core/geometry.ts';
import { measuresInput } from '../../../core/graph/needs.ts';
import { dismissToast } from '../../base/controls/toast-store.ts';
import { recycleReply } from '../../base/host/spare-buffer.ts';
import { releasePacedDocument } from '../../state/canvas/paced-document.ts';
import { histogramRequest, requestPreview } from '../../state/canvas/request-preview.ts';
import { createShownReader } from '../../state/canvas/shown-document.ts';
import { noteFrame, setGeometry, useCanvas } from '../../state/canvas/store.ts';
import { isMidGesture } from '../../state/photos/editing.ts';
import { currentPhoto, updatePhoto, usePhotos } from '../../state/photos/store.ts';
import { place } from '../../state/photos/viewport.ts';
import { sameSubject, type FrameRequest, type Subject } from './frame-request.ts';
import { createFrameScheduler } from './frame-scheduler.ts';
import { createPainter } from './painter.ts';
import { watchScreen, type Screen } from './watch-screen.ts';

/** Between histograms during a drag: often enough to look live, and it leaves time for frames. */
const FACTS_MILLISECONDS = 80;

/** Keeps `element` showing one photo, outside React. Returns a function that stops it. */
export function presentPhoto(element: HTMLElement, photoId: string): () => void {
  const painter = createPainter(element);
  const scheduler = createFrameScheduler(render, dryRun);
  const shownOf = createShownReader();
  let screen: Screen | undefined;
  let painted: { subject: Subject; size: Size } | undefined;
  let measured: TintypeDocument | undefined;
  let factsTime = 0;
  let stopped = false;

  function update(): void {
    const photo = currentPhoto();
    if (photo?.id !== photoId || !screen) return;
    const { stage, profile } = screen;
    const picture = painted?.size ?? photo.size;
    const geometry = { stage, picture, placement: place(photo.viewport, picture, stage) };
    if (JSON.stringify(geometry) !== JSON.stringify(useCanvas.getState().geometry)) {
      setGeometry(geometry);
      painter.arrange(geometry);
    }

    const { marksClipping, marksHdr } = useCanvas.getState();
    const { size: foreseen = picture, hasToolView, ...shown } = shownOf(photo);
    const subject = {
      photoId,
      ...shown,
      profile,
      marksClipping,
      marksHdr: marksHdr && !hasToolView,
    };
    // The old frame keeps its shape until the new one, asked for in its own, replaces it.
    const next = sameSubject(painted?.subject, subject) ? picture : foreseen;
    const placement = place(photo.viewport, next, stage);
    const midGesture = isMidGesture(photo);
    const measures = midGesture && subject.document.nodes.some(measuresInput);
    scheduler.show({ stage, picture: next, placement, subject, midGesture, measures });
    if (hasToolView && !midGesture && measured !== photo.document) void measure(photo.document);
  }

  function note({ fullSize, histogram, notices }: Preview, isResult: boolean): void {
    if (histogram) noteFrame({ histogram, notices });
    if (isResult && !sameSize(fullSize, currentPhoto()?.size ?? fullSize)) {
      updatePhoto(photoId, () => ({ size: fullSize }));
    }
  }

  /** The histogram and the size are the photo's own, whatever a tool view makes of it. */
  async function measure(document: TintypeDocument): Promise<void> {
    measured = document;
    const preview = await requestPreview(
      histogramRequest(document, 'facts', screen?.profile),
      isLive,
    );
    if (preview && measured === document) note(preview, true);
  }

  function isLive(): boolean {
    return !stopped && currentPhoto()?.id === photoId;
  }

  function wantsFacts({ purpose }: FrameRequest): boolean {
    const now = performance.now();
    const due = purpose === 'full' || (purpose === 'draft' && now - factsTime > FACTS_MILLISECONDS);
    if (due) factsTime = now;
    return due;
  }

  async function render(request: FrameRequest, arrived: (waited: number) => void): Promise<void> {
    const { subject, scale, region, dragging } = request;
    const { document, output, profile, marksHdr } = subject;
    const photo = currentPhoto();
    const hasToolView = photo !== undefined && shownOf(photo).hasToolView;
    const isResult = document === photo?.document && output === undefined;
    if (!hasToolView) measured = undefined;
    const reports = wantsFacts(request);
    const histogram = reports && !hasToolView;
    // A backdrop is not what the user sees, so a frame capture passes over it.
    const lane = request.purpose === 'backdrop' ? 'backdrop' : 'canvas';
    const args = { document, output, profile, scale, region, histogram, marksHdr, lane, dragging };
    const preview = await requestPreview(args, isLive);
    if (!preview) return;
    // A new size changes what is asked for next, and that is known only after the painting.
    if (request.purpose === 'draft' && painted && sameSize(painted.size, preview.fullSize))
      arrived(preview.waited);
    painter.paint(request, preview);
    recycleReply(preview.pixels);
    painted = { subject, size: preview.fullSize };
    if (reports) noteFrame({ milliseconds: preview.milliseconds });
    note(preview, isResult);
    dismissToast('preview');
    update();
    const { geometry } = useCanvas.getState();
    if (geometry) painter.arrange(geometry);
    releasePacedDocument();
    arrived(preview.waited);
  }

  function dryRun({ subject: { document, output, profile }, scale, region }: FrameRequest): void {
    void requestPreview(
      { document, output, profile, scale, region, lane: 'rehearsal' },
      () => false,
    );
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
    setGeometry(undefined);
  };
}
