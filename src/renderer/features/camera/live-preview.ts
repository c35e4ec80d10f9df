import { LIVE_EDGE } from '../../../core/api/camera.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { longEdgeOf, scaledSize } from '../../../core/geometry.ts';
import { host } from '../../base/host/client.ts';
import { nextFrame } from './next-frame.ts';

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

    const { buffer, byteOffset, length } = frame.pixels;
    const data = new Uint8ClampedArray(buffer, byteOffset, length);
    if (canvas.width !== frame.width) canvas.width = frame.width;
    if (canvas.height !== frame.height) canvas.height = frame.height;
    canvas.getContext('2d')?.putImageData(new ImageData(data, frame.width, frame.height), 0, 0);
    await newer;
  }
}
