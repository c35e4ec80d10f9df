import { clamp } from '../geometry.ts';
import { hexOf } from './hex.ts';

/** `#rrggbb` for a hue in degrees, and a saturation and value from 0 to 1. */
export function hexOfHsv(hue: number, saturation: number, value: number): string {
  const channel = (offset: number): number => {
    const sector = (((offset + hue / 60) % 6) + 6) % 6;
    return value * (1 - saturation * clamp(Math.min(sector, 4 - sector), 0, 1));
  };
  return hexOf([channel(5), channel(3), channel(1)]);
}
