import type { Mat } from '@techstark/opencv-js';
import type { Size } from '../../core/geometry.ts';
import type { Pixels } from '../../core/pixels.ts';
import type { Keep, OpenCv } from './opencv.ts';

/** Measured pixels, which are 16-bit RGBA, as 8-bit RGB over black. */
export function rgbMatOf(cv: OpenCv, keep: Keep, { width, height, data }: Pixels): Mat {
  const mat = keep(new cv.Mat(height, width, cv.CV_8UC3));
  const bytes = mat.data;
  for (let pixel = 0; pixel < width * height; pixel++) {
    const share = (data[4 * pixel + 3] ?? 0) / 65535 / 257;
    for (let channel = 0; channel < 3; channel++) {
      bytes[3 * pixel + channel] = Math.round((data[4 * pixel + channel] ?? 0) * share);
    }
  }
  return mat;
}

export function resized(cv: OpenCv, keep: Keep, from: Mat, { width, height }: Size): Mat {
  const to = keep(new cv.Mat());
  const method = width < from.cols ? cv.INTER_AREA : cv.INTER_LINEAR;
  cv.resize(from, to, new cv.Size(width, height), 0, 0, method);
  return to;
}
