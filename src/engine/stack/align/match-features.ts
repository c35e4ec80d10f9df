// Runs on a worker thread: see `guess-features.ts`.
import type { Mat } from '@techstark/opencv-js';
import type { Homography } from '../../../core/homography.ts';
import { withOpenCv, type Keep, type OpenCv } from '../../vision/opencv.ts';
import type { Grey } from './grey-pyramid.ts';

const FEATURES = 2000;
/** A match must be this much closer than the runner-up (Lowe, 2004). */
const DISTINCT = 0.85;
const FEWEST_MATCHES = 8;
/** Pixels. */
const INLYING = 3;

/** The map from one small picture to another by ORB features and RANSAC, at any turn and zoom. */
export function matchFeatures(from: Grey, to: Grey): Promise<Homography | undefined> {
  return withOpenCv((cv, keep) => {
    const [moving, fixed] = [describe(cv, keep, from), describe(cv, keep, to)];
    if (Math.min(moving.points.size(), fixed.points.size()) < FEWEST_MATCHES) return undefined;
    const nearest = keep(new cv.DMatchVectorVector());
    keep(new cv.BFMatcher(cv.NORM_HAMMING)).knnMatch(moving.codes, fixed.codes, nearest, 2);

    const [sources, targets]: [number[], number[]] = [[], []];
    for (let index = 0; index < nearest.size(); index++) {
      const pair = keep(nearest.get(index));
      const [best, second] = [pair.get(0), pair.get(1)];
      if (best.distance >= DISTINCT * second.distance) continue;
      const [source, target] = [moving.points.get(index).pt, fixed.points.get(best.trainIdx).pt];
      sources.push(source.x, source.y);
      targets.push(target.x, target.y);
    }
    if (sources.length < 2 * FEWEST_MATCHES) return undefined;

    const column = (numbers: number[]): Mat =>
      keep(cv.matFromArray(numbers.length / 2, 1, cv.CV_32FC2, numbers));
    const map = keep(cv.findHomography(column(sources), column(targets), cv.RANSAC, INLYING));
    return map.empty() ? undefined : ([...map.data64F] as unknown as Homography);
  });
}

function describe(cv: OpenCv, keep: Keep, { width, height, data }: Grey) {
  const deep = keep(new cv.Mat(height, width, cv.CV_16UC1));
  deep.data16U.set(data);
  // Equalised, frames that are stops apart show the same corners.
  const picture = keep(new cv.Mat());
  cv.normalize(deep, picture, 0, 255, cv.NORM_MINMAX, cv.CV_8U);
  cv.equalizeHist(picture, picture);
  const points = keep(new cv.KeyPointVector());
  const codes = keep(new cv.Mat());
  keep(new cv.ORB(FEATURES)).detectAndCompute(picture, keep(new cv.Mat()), points, codes);
  return { points, codes };
}
