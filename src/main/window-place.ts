import { z } from 'zod';
import { clamp, type Rect, type Size } from '../core/geometry.ts';

export const MINIMUM_SIZE: Size = { width: 1024, height: 700 };
const USUAL_SIZE: Size = { width: 1440, height: 900 };

export const placeSchema = z.object({
  /** As the window is when it is neither zoomed nor full screen. */
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }),
  maximized: z.boolean(),
  fullScreen: z.boolean(),
});

export type WindowPlace = z.infer<typeof placeSchema>;

/**
 * Where the window was, moved and shrunk to lie within the display that it covered most. If it
 * covers none now, it is centred on the main one.
 */
export function boundsOnScreen(
  saved: Rect | undefined,
  main: Rect,
  displays: readonly Rect[],
): Rect {
  const covered = (display: Rect): number => (saved ? sharedArea(saved, display) : 0);
  const [home] = displays.filter(covered).sort((a, b) => covered(b) - covered(a));
  const area = home ?? main;
  const wanted = saved ?? USUAL_SIZE;
  const width = Math.max(MINIMUM_SIZE.width, Math.min(wanted.width, area.width));
  const height = Math.max(MINIMUM_SIZE.height, Math.min(wanted.height, area.height));
  const place = (start: number, spare: number, was: number | undefined): number =>
    clamp(
      home && was !== undefined ? was : start + Math.round(spare / 2),
      start,
      start + Math.max(spare, 0),
    );
  return {
    x: place(area.x, area.width - width, saved?.x),
    y: place(area.y, area.height - height, saved?.y),
    width,
    height,
  };
}

function sharedArea(a: Rect, b: Rect): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(width, 0) * Math.max(height, 0);
}
