import type { Rect } from '../../../core/geometry.ts';

export function formatTime(milliseconds: number): string {
  return `${milliseconds.toFixed(milliseconds < 100 ? 2 : 0)} ms`;
}

export function formatRegion({ x, y, width, height }: Rect): string {
  return `${width} × ${height}${x === 0 && y === 0 ? '' : ` at ${x}, ${y}`}`;
}

export function formatChange(change: number, format: (size: number) => string): string {
  const size = format(Math.abs(change));
  return size === format(0) ? 'Same' : `${change < 0 ? '−' : '+'}${size}`;
}

export function countOf(count: number, one: string, many: string): string {
  return `${count} ${count === 1 ? one : many}`;
}
