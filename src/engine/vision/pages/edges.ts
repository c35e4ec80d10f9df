import type { Mat } from '@techstark/opencv-js';
import type { Keep, OpenCv } from '../opencv.ts';

/** A point on an edge, in pixels from the top left corner, and the unit vector across the edge. */
export interface EdgePoint {
  readonly x: number;
  readonly y: number;
  readonly nx: number;
  readonly ny: number;
}

/** Of L, a and b. Pale paper on a pale desk often differs from it only in tint. */
const GAINS = [1, 2.5, 2.5];

/** Canny's two thresholds, on Sobel's slopes: low, since straightness tells edges from texture. */
const FAINT = 7;
const PLAIN = 16;

/** Slopes are kept as whole numbers of this many parts. */
const PARTS = 8;

/** Each pixel's slope is that of the channel in which it is steepest. */
function slopesOf(cv: OpenCv, keep: Keep, picture: Mat): [across: Mat, down: Mat] {
  const [lab, dx, dy] = [keep(new cv.Mat()), keep(new cv.Mat()), keep(new cv.Mat())];
  cv.cvtColor(picture, lab, cv.COLOR_RGB2Lab);
  lab.convertTo(lab, cv.CV_32F);
  cv.GaussianBlur(lab, lab, new cv.Size(0, 0), 1.2);
  cv.Sobel(lab, dx, cv.CV_32F, 1, 0);
  cv.Sobel(lab, dy, cv.CV_32F, 0, 1);
  const plane = (): Mat => keep(new cv.Mat(picture.rows, picture.cols, cv.CV_16SC1));
  const [across, down] = [plane(), plane()];
  const [xs, ys, bestX, bestY] = [dx.data32F, dy.data32F, across.data16S, down.data16S];
  for (let pixel = 0; pixel < bestX.length; pixel++) {
    let steepest = -1;
    for (let channel = 0; channel < 3; channel++) {
      const gain = PARTS * (GAINS[channel] ?? 1);
      const x = gain * (xs[3 * pixel + channel] ?? 0);
      const y = gain * (ys[3 * pixel + channel] ?? 0);
      if (x * x + y * y <= steepest) continue;
      steepest = x * x + y * y;
      bestX[pixel] = x;
      bestY[pixel] = y;
    }
  }
  return [across, down];
}

export function edgePointsOf(cv: OpenCv, keep: Keep, picture: Mat): EdgePoint[] {
  const [across, down] = slopesOf(cv, keep, picture);
  const marks = keep(new cv.Mat());
  // The form of Canny that takes slopes, which the package's types leave out.
  const { Canny1: canny } = cv as OpenCv & {
    Canny1(...args: [Mat, Mat, Mat, number, number, boolean]): void;
  };
  canny(across, down, marks, PARTS * FAINT, PARTS * PLAIN, true);
  const [xs, ys, { cols }] = [across.data16S, down.data16S, picture];
  const points: EdgePoint[] = [];
  marks.data.forEach((mark, pixel) => {
    if (mark === 0) return;
    const [x, y] = [xs[pixel] ?? 0, ys[pixel] ?? 0];
    const slope = Math.hypot(x, y);
    points.push({
      x: (pixel % cols) + 0.5,
      y: Math.floor(pixel / cols) + 0.5,
      nx: x / slope,
      ny: y / slope,
    });
  });
  return points;
}
