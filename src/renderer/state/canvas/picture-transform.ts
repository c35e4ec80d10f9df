import type { Point, Size } from '../../../core/geometry.ts';
import { useCanvas } from './store.ts';
import { toPicture, toStage } from '../photos/viewport.ts';

/** Between fractions of the shown picture and CSS pixels from the top left of the overlay layer. */
export interface PictureTransform {
  readonly picture: Size;
  /** CSS pixels to a pixel of the full-size picture. */
  readonly scale: number;
  toScreen(point: Point): Point;
  toPicture(point: Point): Point;
}

export function usePictureTransform(): PictureTransform | undefined {
  const geometry = useCanvas((state) => state.geometry);
  if (!geometry) return undefined;
  const { picture, placement } = geometry;
  const { pixelRatio } = geometry.stage;
  return {
    picture,
    scale: placement.zoom / pixelRatio,
    toScreen(point) {
      const [x, y] = toStage(placement, point);
      return [x / pixelRatio, y / pixelRatio];
    },
    toPicture: ([x, y]) => toPicture(placement, [x * pixelRatio, y * pixelRatio]),
  };
}
