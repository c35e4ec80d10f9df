export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Whole pixels, from the top left. */
export interface Rect extends Size {
  readonly x: number;
  readonly y: number;
}

export type Point = readonly [x: number, y: number];

/** A point given as fractions of a picture, in its pixels. */
export function inPixels([x, y]: Point, { width, height }: Size): Point {
  return [x * width, y * height];
}

export function inFractions([x, y]: Point, { width, height }: Size): Point {
  return [x / width, y / height];
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

export function boundsOf({ width, height }: Size): Rect {
  return { x: 0, y: 0, width, height };
}

/** The smallest whole-pixel rectangle that holds the given edges. */
export function rectBetween(left: number, top: number, right: number, bottom: number): Rect {
  const x = Math.floor(left);
  const y = Math.floor(top);
  return { x, y, width: Math.ceil(right) - x, height: Math.ceil(bottom) - y };
}

export function grow(rect: Rect, dx: number, dy: number = dx): Rect {
  const { x, y, width, height } = rect;
  return rectBetween(x - dx, y - dy, x + width + dx, y + height + dy);
}

export function scaleRect({ x, y, width, height }: Rect, sx: number, sy: number = sx): Rect {
  return rectBetween(x * sx, y * sy, (x + width) * sx, (y + height) * sy);
}

export function union(a: Rect, b: Rect): Rect {
  return rectBetween(
    Math.min(a.x, b.x),
    Math.min(a.y, b.y),
    Math.max(a.x + a.width, b.x + b.width),
    Math.max(a.y + a.height, b.y + b.height),
  );
}

export function contains(outer: Rect, inner: Rect): boolean {
  return sameSize(union(outer, inner), outer);
}

/**
 * The pixels of `bounds` that edge-repeating reads of `rect` land on. Unlike an intersection it is
 * never empty: a rectangle wholly outside comes back as a strip of the nearest edge.
 */
export function clampRect(rect: Rect, bounds: Rect): Rect {
  const column = (x: number): number => clamp(x, bounds.x, bounds.x + bounds.width - 1);
  const row = (y: number): number => clamp(y, bounds.y, bounds.y + bounds.height - 1);
  return rectBetween(
    column(rect.x),
    row(rect.y),
    column(rect.x + rect.width - 1) + 1,
    row(rect.y + rect.height - 1) + 1,
  );
}

export function sameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

export function longEdgeOf({ width, height }: Size): number {
  return Math.max(width, height);
}

/** The pixel grid that a picture of this size is rendered on at `scale`. */
export function scaledSize({ width, height }: Size, scale: number): Size {
  return {
    width: Math.max(1, Math.round(width * scale)),
    height: Math.max(1, Math.round(height * scale)),
  };
}
