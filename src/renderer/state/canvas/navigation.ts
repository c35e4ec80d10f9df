import type { Point } from '../../../core/geometry.ts';
import { updateCurrentPhoto } from '../photos/store.ts';
import { useCanvas } from './store.ts';
import { FIT, middleOf, panBy, zoomAbout } from '../photos/viewport.ts';

/** `anchor` is in device pixels of the stage, and is its middle by default. */
export function zoomTo(zoomFrom: (zoom: number) => number, anchor?: Point): void {
  const { geometry } = useCanvas.getState();
  if (!geometry) return;
  const { placement, picture, stage } = geometry;
  const zoom = zoomFrom(placement.zoom);
  const viewport = zoomAbout(placement, picture, stage, zoom, anchor ?? middleOf(stage));
  updateCurrentPhoto(() => ({ viewport }));
}

export function zoomToFit(): void {
  updateCurrentPhoto(() => ({ viewport: FIT }));
}

/** Moves the picture by CSS pixels. */
export function pan(dx: number, dy: number): void {
  const { geometry } = useCanvas.getState();
  if (!geometry) return;
  const { placement, stage } = geometry;
  const by: Point = [dx * stage.pixelRatio, dy * stage.pixelRatio];
  updateCurrentPhoto(({ viewport }) => ({ viewport: panBy(viewport, placement, stage, by) }));
}
