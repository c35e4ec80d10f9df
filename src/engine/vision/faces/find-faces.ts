import type { Mat } from '@techstark/opencv-js';
import {
  boundsOf,
  clampRect,
  inFractions,
  longEdgeOf,
  rectBetween,
  scaledSize,
  type Point,
  type Rect,
  type Size,
} from '../../../core/geometry.ts';
import { distanceBetween, meanOf } from '../../../core/perspective.ts';
import type { Pixels } from '../../../core/pixels.ts';
import { MAX_FACES, type Face } from '../../../core/vision.ts';
import { withOpenCv, type Keep, type OpenCv } from '../opencv.ts';
import { resized, rgbMatOf } from '../rgb-mat.ts';
import { networkOf, type Network } from './darknet.ts';
import { detectorLayers, landmarkLayers } from './layers.ts';

const CELL = 32;

/** The width and height, in cells, that each of a cell's boxes is a multiple of. */
// prettier-ignore
const ANCHORS: readonly Point[] = [
  [1.603231, 2.094468], [6.041143, 7.080126], [2.882459, 3.518061], [4.266906, 5.178857], [9.041765, 10.66308],
];

/** The detector sees faces of about 40 to 300 pixels, so it looks at each of these long edges. */
const EDGES = [256, 512, 1024];

const LEAST_SCORE = 0.6;
const PORTRAIT_EDGE = 112;

interface Box extends Rect {
  readonly score: number;
}

/** Scales a picture onto a black canvas. */
type Mount = (picture: Mat, size: Size, canvas: Size, corner: Point) => Mat;

function mounting(cv: OpenCv, keep: Keep): Mount {
  return (picture, size, canvas, [x, y]) => {
    const mounted = keep(
      new cv.Mat(canvas.height, canvas.width, cv.CV_8UC3, new cv.Scalar(0, 0, 0)),
    );
    resized(cv, keep, picture, size).copyTo(keep(mounted.roi({ x, y, ...size })));
    return mounted;
  };
}

function sigmoid(x: number): number {
  return 1 / (1 + Math.exp(-x));
}

function boxesAt(edge: number, picture: Mat, detect: Network, mount: Mount): Box[] {
  const scale = edge / longEdgeOf(picture.size());
  const size = scaledSize(picture.size(), scale);
  const [columns, rows] = [Math.ceil(size.width / CELL), Math.ceil(size.height / CELL)];
  const planes = detect(
    mount(picture, size, { width: columns * CELL, height: rows * CELL }, [0, 0]),
  );
  const cells = columns * rows;
  const side = CELL / scale;
  return ANCHORS.flatMap(([wide, tall], anchor) =>
    Array.from({ length: cells }, (_, cell): Box => {
      const read = (part: number): number => planes[(5 * anchor + part) * cells + cell] ?? 0;
      const [width, height] = [side * wide * Math.exp(read(2)), side * tall * Math.exp(read(3))];
      const x = side * ((cell % columns) + sigmoid(read(0))) - width / 2;
      const y = side * (Math.floor(cell / columns) + sigmoid(read(1))) - height / 2;
      return { x, y, width, height, score: sigmoid(read(4)) };
    }).filter(({ score }) => score >= LEAST_SCORE),
  );
}

function holdsMiddleOf(outer: Rect, { x, y, width, height }: Rect): boolean {
  const [across, down] = [x + width / 2 - outer.x, y + height / 2 - outer.y];
  return across > 0 && across < outer.width && down > 0 && down < outer.height;
}

/** Of the boxes round one face, the surest. */
function distinct(boxes: readonly Box[]): Box[] {
  const kept: Box[] = [];
  for (const box of boxes.toSorted((a, b) => b.score - a.score)) {
    if (!kept.some((other) => holdsMiddleOf(other, box) || holdsMiddleOf(box, other)))
      kept.push(box);
  }
  return kept.slice(0, MAX_FACES);
}

function landmarksIn(box: Rect, portrait: Mat, locate: Network, mount: Mount): Point[] {
  const size = scaledSize(box, PORTRAIT_EDGE / longEdgeOf(box));
  const [left, top] = [(PORTRAIT_EDGE - size.width) >> 1, (PORTRAIT_EDGE - size.height) >> 1];
  const values = locate(
    mount(portrait, size, { width: PORTRAIT_EDGE, height: PORTRAIT_EDGE }, [left, top]),
  );
  return Array.from({ length: values.length / 2 }, (_, index) => [
    box.x + ((PORTRAIT_EDGE * (values[2 * index] ?? 0) - left) * box.width) / size.width,
    box.y + ((PORTRAIT_EDGE * (values[2 * index + 1] ?? 0) - top) * box.height) / size.height,
  ]);
}

/** The landmarks are numbered as in the iBUG 300-W scheme. */
function faceOf(landmarks: readonly Point[], picture: Size): Face {
  const part = (first: number, end: number): Point => meanOf(landmarks.slice(first, end));
  const [chin, brows] = [part(8, 9), part(17, 27)];
  return {
    eyes: [inFractions(part(36, 42), picture), inFractions(part(42, 48), picture)],
    center: inFractions(part(27, 31), picture),
    size: distanceBetween(brows, chin) / longEdgeOf(picture),
  };
}

export function findFaces(pixels: Pixels): Promise<Face[]> {
  return withOpenCv((cv, keep) => {
    const picture = rgbMatOf(cv, keep, pixels);
    const mount = mounting(cv, keep);
    const detect = networkOf(cv, keep, detectorLayers(), [117.001, 114.697, 97.404]);
    const edges = EDGES.filter((edge, index) => index === 0 || edge < 2 * longEdgeOf(pixels));
    const boxes = distinct(edges.flatMap((edge) => boxesAt(edge, picture, detect, mount)));

    const upsideDown = networkOf(cv, keep, landmarkLayers(), [122.782, 117.001, 104.298]);
    const locate: Network = (portrait) => {
      cv.flip(portrait, portrait, -1);
      return upsideDown(portrait);
    };
    return boxes
      .map(({ x, y, width, height }) =>
        clampRect(rectBetween(x, y, x + width, y + height), boundsOf(pixels)),
      )
      .map((box) => faceOf(landmarksIn(box, keep(picture.roi(box)), locate, mount), pixels))
      .toSorted((a, b) => b.size - a.size);
  });
}
