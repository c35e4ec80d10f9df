import {
  clamp,
  clampRect,
  boundsOf,
  rectBetween,
  scaledSize,
  type Point,
  type Rect,
  type Size,
} from '../../../core/geometry.ts';

export interface Viewport {
  /** Device pixels to a picture pixel, so 1 is 100%. */
  readonly zoom: number | 'fit';
  /** The point in the middle of the stage, as fractions of the picture. */
  readonly center: Point;
}

/** The area that the picture is shown in, in device pixels. */
export interface Stage extends Size {
  readonly pixelRatio: number;
}

/** Where the whole picture lies on the stage, in whole device pixels. */
export interface Placement extends Rect {
  readonly zoom: number;
}

export const FIT: Viewport = { zoom: 'fit', center: [0.5, 0.5] };

const MAX_ZOOM = 32;
const ZOOM_STOPS = [1 / 16, 1 / 8, 1 / 4, 1 / 3, 1 / 2, 2 / 3, 1, 2, 3, 4, 8, 16, MAX_ZOOM];
/** CSS pixels round a fitted picture. */
const MARGIN = 20;

/** Fitting never enlarges a picture. */
function fitZoom(picture: Size, stage: Stage): number {
  const room = (length: number): number => Math.max(1, length - 2 * MARGIN * stage.pixelRatio);
  return Math.min(1, room(stage.width) / picture.width, room(stage.height) / picture.height);
}

/** Centres a picture that is shorter than the stage, and keeps a longer one covering it. */
function offsetOf(length: number, stageLength: number, center: number): number {
  if (length <= stageLength) return Math.round((stageLength - length) / 2);
  return clamp(Math.round(stageLength / 2 - center * length), stageLength - length, 0);
}

export function place(viewport: Viewport, picture: Size, stage: Stage): Placement {
  const zoom = viewport.zoom === 'fit' ? fitZoom(picture, stage) : viewport.zoom;
  const { width, height } = scaledSize(picture, zoom);
  const x = offsetOf(width, stage.width, viewport.center[0]);
  const y = offsetOf(height, stage.height, viewport.center[1]);
  return { x, y, width, height, zoom };
}

/** From fractions of the picture to device pixels of the stage. */
export function toStage({ x, y, width, height }: Placement, [u, v]: Point): Point {
  return [x + u * width, y + v * height];
}

export function toPicture({ x, y, width, height }: Placement, [left, top]: Point): Point {
  return [(left - x) / width, (top - y) / height];
}

export function middleOf({ width, height }: Size): Point {
  return [width / 2, height / 2];
}

/** The pixels of `grid`, a rendering of the whole picture at some scale, that the stage shows. */
export function visibleRegion(placement: Placement, stage: Size, grid: Size): Rect {
  const column = (x: number): number => ((x - placement.x) * grid.width) / placement.width;
  const row = (y: number): number => ((y - placement.y) * grid.height) / placement.height;
  const region = rectBetween(column(0), row(0), column(stage.width), row(stage.height));
  return clampRect(region, boundsOf(grid));
}

/** Keeps the picture still under `anchor`. Zooming out ends at the fitted view. */
export function zoomAbout(
  placement: Placement,
  picture: Size,
  stage: Stage,
  wanted: number,
  anchor: Point,
): Viewport {
  if (wanted < 1 && wanted <= fitZoom(picture, stage)) return FIT;
  const zoom = Math.min(wanted, MAX_ZOOM);
  const [u, v] = toPicture(placement, anchor);
  const { width, height } = scaledSize(picture, zoom);
  const [middleX, middleY] = middleOf(stage);
  return { zoom, center: [u + (middleX - anchor[0]) / width, v + (middleY - anchor[1]) / height] };
}

/** Moves the picture by device pixels. */
export function panBy(viewport: Viewport, placement: Placement, stage: Size, by: Point): Viewport {
  if (viewport.zoom === 'fit') return viewport;
  const [x, y] = middleOf(stage);
  return { zoom: viewport.zoom, center: toPicture(placement, [x - by[0], y - by[1]]) };
}

export function nextZoomStop(zoom: number, direction: 1 | -1): number {
  return direction > 0
    ? (ZOOM_STOPS.find((stop) => stop > zoom * 1.01) ?? MAX_ZOOM)
    : (ZOOM_STOPS.findLast((stop) => stop < zoom * 0.99) ?? 0);
}
