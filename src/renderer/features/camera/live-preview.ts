import { LIVE_EDGE } from '../../../core/api/camera.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { longEdgeOf, scaledSize } from '../../../core/geometry.ts';
import { paintCanvas } from '../../base/controls/paint-canvas.ts';
import { host } from '../../base/host/client.ts';

/** How long a camera may stay silent, as it does for a hidden window, before its last frame serves. */
const PATIENCE_MILLISECONDS = 1000;

/** Resolves when the video shows a frame that it has not shown before. */
export function nextFrame(video: HTMLVideoElement): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(arrive, PATIENCE_MILLISECONDS);
    const callback = video.requestVideoFrameCallback(arrive);
    function arrive(): void {
      clearTimeout(timer);
      video.cancelVideoFrameCallback(callback);
      resolve();
    }
  });
}

/**
 * Keeps `canvas` showing the video through a preset, until `signal`. One frame is with the engine
 * at a time, and those that come meanwhile are passed over, so nothing piles up.
 */
export async function showLive(
  video: HTMLVideoElement,
  canvas: HTMLCanvasElement,
  preset: TintypeDocument,
  signal: AbortSignal,
): Promise<void> {
  const camera = { width: video.videoWidth, height: video.videoHeight };
  const { width, height } = scaledSize(camera, Math.min(1, LIVE_EDGE / longEdgeOf(camera)));
  const reader = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!reader) return;

  while (!signal.aborted) {
    const newer = nextFrame(video);
    reader.drawImage(video, 0, 0, width, height);
    const pixels = new Uint8Array(reader.getImageData(0, 0, width, height).data.buffer);
    const frame = await host.call('camera.preview', { preset, width, height, pixels });
    if (signal.aborted) return;

    paintCanvas(canvas, frame);
    await newer;
  }
}
