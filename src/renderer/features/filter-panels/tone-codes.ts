import { clamp } from '../../../core/geometry.ts';

/** Photographers count tones from 0 to 255, whatever the picture's depth. */
export const WHITE_CODE = 255;

export function codeOf(tone: number): number {
  return Math.round(tone * WHITE_CODE);
}

/** The nearest tone, from 0 to 1, that has a whole code. */
export function onCode(tone: number): number {
  return clamp(codeOf(tone), 0, WHITE_CODE) / WHITE_CODE;
}
