import type { Vector3 } from './matrix.ts';

export const CHANNELS = ['red', 'green', 'blue'] as const;
export type Channel = (typeof CHANNELS)[number];

/** What curves and levels act on: all three channels alike, or one. */
export const TONAL_CHANNELS = ['master', ...CHANNELS] as const;
export type TonalChannel = (typeof TONAL_CHANNELS)[number];

export function perChannel<T>(valueOf: (index: 0 | 1 | 2) => T): readonly [T, T, T] {
  return [valueOf(0), valueOf(1), valueOf(2)];
}

/** Rec. 709. */
export function lumaOf([red, green, blue]: Vector3): number {
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
