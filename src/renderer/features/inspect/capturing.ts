import { hasCode } from '../../../core/api/reply.ts';
import { GPU_TRACE_EXTENSION, type Capture } from '../../../core/capture/schema.ts';
import { showError, withProgress } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import type { JobControls } from '../../base/host/create-client.ts';
import { redrawCanvas } from '../../state/canvas/store.ts';
import { showView } from '../../state/layout.ts';
import { isMidGesture } from '../../state/photos/editing.ts';
import { currentPhoto, usePhotos } from '../../state/photos/store.ts';
import { saveAs, showCapture } from './capture-files.ts';
import { titleOf, useCaptures, type OpenCapture } from './store.ts';

export interface CaptureRequest {
  readonly name: string;
  readonly frames: number;
  readonly fromScratch: boolean;
  readonly fusion?: boolean;
}

export function nextCaptureName(): string {
  const { captures } = useCaptures.getState();
  const numbers = captures.map(({ capture }) =>
    Number(/^Capture (\d+)$/.exec(capture.name)?.[1] ?? 0),
  );
  return `Capture ${Math.max(captures.length, ...numbers) + 1}`;
}

/** One frame is drawn at once. More are left for the user to cause, with a toast that counts them. */
function whileCapturing<Result>(
  { name, frames }: CaptureRequest,
  start: (controls: JobControls) => Promise<Result>,
): Promise<Result> {
  showView('edit');
  return withProgress('Stop', (signal, show) => {
    function onProgress(fraction: number): void {
      const count = `${Math.round(fraction * frames)} of ${frames} frames. Drag a slider, pan or zoom.`;
      show(frames === 1 ? `Capturing “${name}”…` : `Capturing “${name}”: ${count}`, fraction);
      if (frames === 1 && fraction === 0) redrawCanvas();
    }
    return start({ signal, onProgress });
  });
}

/** The last frame often comes in the middle of a drag, whose slider must not be taken away. */
function endOfGesture(): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      const photo = currentPhoto();
      if (photo && isMidGesture(photo)) return;
      unsubscribe();
      resolve();
    };
    const unsubscribe = usePhotos.subscribe(check);
    check();
  });
}

/** Tools add nodes to what the canvas draws, and only the window knows which are the user's. */
async function withTransientsMarked(capturing: Promise<Capture>): Promise<Capture> {
  const edited = new Set<string>();
  const note = (): void => currentPhoto()?.document.nodes.forEach(({ id }) => edited.add(id));
  note();
  const capture = await capturing.finally(usePhotos.subscribe(note));
  const frames = capture.frames.map((frame) => ({
    ...frame,
    nodes: frame.nodes.map((node) => (edited.has(node.id) ? node : { ...node, transient: true })),
  }));
  return { ...capture, frames };
}

/** Shows the capture, at `node` if there is one. */
export async function recordFrames(request: CaptureRequest, node?: string): Promise<void> {
  try {
    const capture = await whileCapturing(request, (controls) =>
      withTransientsMarked(host.runJob('capture.record', request, controls)),
    );
    const photoId = currentPhoto()?.id;
    await endOfGesture();
    showCapture({ capture, photoId, node });
  } catch (error) {
    if (!hasCode(error, 'cancelled')) showError(error);
  }
}

export function captureApart(open: OpenCapture): Promise<void> {
  const request = { name: `${titleOf(open)} apart`, frames: 1, fromScratch: true, fusion: false };
  return recordFrames(request, open.node);
}

export function traceFrames(request: CaptureRequest): Promise<void> {
  const { name, ...frames } = request;
  return saveAs(name, GPU_TRACE_EXTENSION, (file) =>
    whileCapturing(request, (controls) =>
      host.runJob('capture.trace', { ...frames, ...file }, controls),
    ),
  );
}
