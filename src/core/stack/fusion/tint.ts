import { perChannel } from '../../color/channels.ts';
import type { Vector3 } from '../../color/matrix.ts';
import { UNIT_DOMAIN, type Lut } from '../../lut/lut.ts';

const SIZE = 13;
/** The pairs' worth of belief that a colour needs no tint, which decides where there are few. */
const DOUBT = 3;
/** No camera changes a colour this much between shots: such a pair is two different things. */
const FURTHEST = 0.25;

/**
 * A cube that gives colours the hue and saturation of their partners, from 0 to 1, and leaves their
 * mean alone. A curve for each channel would learn a blue wall's change and pass it on to every grey.
 */
export function fitTint(pairs: readonly { from: Vector3; to: Vector3 }[]): Lut {
  const sums = new Float32Array(3 * SIZE ** 3);
  const weights = new Float32Array(SIZE ** 3).fill(DOUBT);
  for (const { from, to } of pairs) {
    const lift = (to[0] + to[1] + to[2] - from[0] - from[1] - from[2]) / 3;
    const tint = perChannel((channel) => to[channel] - from[channel] - lift);
    const belief = Math.max(0, 1 - (Math.hypot(...tint) / FURTHEST) ** 2) ** 2;
    const cell = perChannel((axis) => Math.min(Math.floor(from[axis] * (SIZE - 1)), SIZE - 2));
    for (let corner = 0; corner < 8; corner++) {
      let entry = 0;
      let weight = belief;
      for (let axis = 2; axis >= 0; axis--) {
        const step = cell[axis]! + ((corner >> axis) & 1);
        entry = entry * SIZE + step;
        weight *= 1 - Math.abs(from[axis]! * (SIZE - 1) - step);
      }
      weights[entry]! += weight;
      for (let channel = 0; channel < 3; channel++) {
        sums[3 * entry + channel]! += weight * tint[channel]!;
      }
    }
  }
  const entries = sums.map((sum, index) => {
    const entry = Math.floor(index / 3);
    const step = Math.floor(entry / SIZE ** (index % 3)) % SIZE;
    return step / (SIZE - 1) + sum / weights[entry]!;
  });
  return { cube: { size: SIZE, domain: UNIT_DOMAIN, entries } };
}
