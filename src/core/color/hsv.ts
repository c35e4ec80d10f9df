import { clamp } from '../geometry.ts';

/** `#rrggbb` for a hue in degrees, and a saturation and value from 0 to 1. */
export function hexOfHsv(hue: number, saturation: number, value: number): string {
  const channel = (offset: number): string => {
    const sector = (((offset + hue / 60) % 6) + 6) % 6;
    const level = value * (1 - saturation * clamp(Math.min(sector, 4 - sector), 0, 1));
    return Math.round(level * 255)
      .toString(16)
      .padStart(2, '0');
  };
  return `#${channel(5)}${channel(3)}${channel(1)}`;
}
