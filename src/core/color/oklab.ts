import { perChannel } from './channels.ts';
import { transform, type Matrix3, type Vector3 } from './matrix.ts';
import { decodeTransfer } from './spaces.ts';

// From Ottosson (2020).
const TO_CONES: Matrix3 = [
  [0.4122214708, 0.5363325363, 0.0514459929],
  [0.2119034982, 0.6806995451, 0.1073969566],
  [0.0883024619, 0.2817188376, 0.6299787005],
];
const TO_OPPONENTS: Matrix3 = [
  [0.2104542553, 0.793617785, -0.0040720468],
  [1.9779984951, -2.428592205, 0.4505937099],
  [0.0259040371, 0.7827717662, -0.808675766],
];

/** Encoded sRGB as Oklab, in which equal distances look about equally different. */
export function oklabOf(encoded: Vector3): Vector3 {
  const light = perChannel((channel) => decodeTransfer(encoded[channel]));
  const cones = transform(TO_CONES, light);
  return transform(
    TO_OPPONENTS,
    perChannel((cone) => Math.cbrt(cones[cone])),
  );
}
