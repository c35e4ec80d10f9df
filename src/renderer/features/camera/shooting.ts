import type { OpenedFile } from '../../../core/api/files.ts';
import { applyPreset } from '../../../core/editing/preset.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { showToast } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { commitToPhotos } from '../../state/photos/editing.ts';
import { acceptFiles } from '../../state/opening/opening.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { showView } from '../../state/layout.ts';
import { startStack } from '../../state/opening/new-stack.ts';
import { runBurst } from './burst.ts';
import { nextFrame } from './live-preview.ts';
import { closeCamera, useCameraSettings } from './store.ts';

/** High enough that a frame's noise survives, for a stack to average out. */
const JPEG_QUALITY = 0.97;

/** Keeps what the video shows now, with no edits, at the camera's full size. */
async function keepFrame(
  video: HTMLVideoElement,
  time: number,
  frame?: number,
): Promise<OpenedFile> {
  const canvas = new OffscreenCanvas(video.videoWidth, video.videoHeight);
  canvas.getContext('2d', { alpha: false })?.drawImage(video, 0, 0);
  const blob = await canvas.convertToBlob({ type: 'image/jpeg', quality: JPEG_QUALITY });
  return host.call('camera.keep', { jpeg: new Uint8Array(await blob.arrayBuffer()), time, frame });
}

/** The new photo starts as it looked in the preview, one undo step from its original. */
function carryOver(preset: TintypeDocument | undefined): void {
  const photo = currentPhoto();
  if (!photo || !preset) return;
  commitToPhotos([photo], 'Camera edits', ({ document, info }) =>
    applyPreset(document, preset, info),
  );
}

async function openShot(file: OpenedFile, preset: TintypeDocument | undefined): Promise<void> {
  if (!(await acceptFiles([file]))) return;
  carryOver(preset);
  closeCamera();
  showView('edit');
}

export async function takePhoto(video: HTMLVideoElement, preset?: TintypeDocument): Promise<void> {
  await openShot(await keepFrame(video, Date.now()), preset);
}

export interface BurstControls {
  readonly preset: TintypeDocument | undefined;
  readonly signal: AbortSignal;
  readonly onTaken: (count: number) => void;
}

/** A burst that is stopped early is stacked from the frames that it has. */
export async function takeBurst(
  video: HTMLVideoElement,
  { preset, signal, onTaken }: BurstControls,
): Promise<void> {
  const time = Date.now();
  const files = await runBurst(
    { ...useCameraSettings.getState(), signal },
    {
      ready: () => nextFrame(video),
      take(frame) {
        onTaken(frame);
        return keepFrame(video, time, frame);
      },
    },
  );
  const [first, second] = files;
  if (!first) return showToast({ kind: 'warning', message: 'Stopped before the first frame.' });
  if (!second) {
    await openShot(first, preset);
    const message = 'A stack needs two frames, so the one that was taken is kept as a photo.';
    return showToast({ kind: 'warning', message });
  }
  const [folder, parent] = first.path.split('/').reverse().slice(1);
  if (!(await startStack(files, folder))) return;
  carryOver(preset);
  closeCamera();
  showToast({ kind: 'success', message: `Kept ${files.length} frames in ${parent}.` });
}
