import { perChannel } from './channels.ts';
import { parseHex } from './hex.ts';
import type { Vector3 } from './matrix.ts';
import { polyline } from './tone-curve.ts';

export interface GradientStop {
  /** From 0 to 1. */
  readonly position: number;
  /** `#rrggbb`. */
  readonly color: string;
}

/** Sets two stops at one position just apart, which makes a hard edge. */
const NUDGE = 1e-9;

/** The encoded colour at each position, mixed as CSS mixes it. The stops may be in any order. */
export function gradientOf(stops: readonly GradientStop[]): (position: number) => Vector3 {
  const ordered = stops.toSorted((a, b) => a.position - b.position);
  const curves = perChannel((channel) =>
    polyline(
      ordered.map(({ position, color }, index) => [
        position + index * NUDGE,
        parseHex(color).rgb[channel],
      ]),
    ),
  );
  return (position) => perChannel((channel) => curves[channel](position));
}
