import type { SmallPicture } from '../../../core/api/files.ts';

/** Makes the canvas hold just these sRGB pixels. */
export function paintCanvas(
  canvas: HTMLCanvasElement | null,
  { pixels, width, height }: SmallPicture,
): void {
  if (!canvas) return;
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  const data = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.length);
  canvas.getContext('2d')?.putImageData(new ImageData(data, width, height), 0, 0);
  canvas.dataset['state'] = 'shown';
}
