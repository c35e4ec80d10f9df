import { clamp } from '../geometry.ts';
import type { Vector3 } from './matrix.ts';

/** The encoded sRGB values, from 0 to 1, and the alpha of `#rrggbb` or `#rrggbbaa`. */
export function parseHex(hex: string): { readonly rgb: Vector3; readonly alpha: number } {
  const part = (index: number): number =>
    Number.parseInt(hex.slice(1 + 2 * index, 3 + 2 * index) || 'ff', 16) / 255;
  return { rgb: [part(0), part(1), part(2)], alpha: part(3) };
}

export function hexOf(rgb: Vector3): string {
  const codes = rgb.map((value) => Math.round(clamp(value, 0, 1) * 255));
  return `#${codes.map((code) => code.toString(16).padStart(2, '0')).join('')}`;
}
