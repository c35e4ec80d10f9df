import type { Viewport } from '@xyflow/react';
import { clamp } from '../../../core/geometry.ts';
import type { Rect, Size } from '../../../core/geometry.ts';

const MARGIN = 14;

export function fitted(bounds: Rect, pane: Size, minZoom: number): Viewport {
  const room = { width: pane.width - 2 * MARGIN, height: pane.height - 2 * MARGIN };
  const zoom = clamp(Math.min(room.width / bounds.width, room.height / bounds.height), minZoom, 1);
  // What is too large starts at its top left, where the photo is.
  return {
    x: Math.max(MARGIN, (pane.width - bounds.width * zoom) / 2) - bounds.x * zoom,
    y: Math.max(MARGIN, (pane.height - bounds.height * zoom) / 2) - bounds.y * zoom,
    zoom,
  };
}

/** Pans by as little as shows `rect`, and not at all if it is in view. */
export function revealing(viewport: Viewport, rect: Rect, pane: Size): Viewport {
  const { zoom } = viewport;
  function along(offset: number, start: number, length: number, room: number): number {
    const [least, most] = [-start * zoom, room - (start + length) * zoom];
    return offset >= least && offset <= most
      ? offset
      : clamp(offset, least + MARGIN, most - MARGIN);
  }
  return {
    x: along(viewport.x, rect.x, rect.width, pane.width),
    y: along(viewport.y, rect.y, rect.height, pane.height),
    zoom,
  };
}

export function shows(viewport: Viewport, rect: Rect, pane: Size): boolean {
  const { x, y } = revealing(viewport, rect, pane);
  return x === viewport.x && y === viewport.y;
}

/** Shows `rect`, drawing back as far as `minZoom` if panning is not enough. */
export function bringingIn(viewport: Viewport, rect: Rect, pane: Size, minZoom: number): Viewport {
  const whole = fitted(rect, pane, Math.min(minZoom, viewport.zoom));
  return whole.zoom < viewport.zoom ? whole : revealing(viewport, rect, pane);
}
