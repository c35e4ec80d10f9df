// Automatic white balance: a grey world, but only of the colours that a grey could have.

import type { Pixels } from '../../pixels.ts';
import { WORKING_TO_XYZ } from '../../color/camera.ts';
import { lumaOf } from '../../color/channels.ts';
import { illuminantOf } from '../../color/illuminant.ts';
import { transform, vectorOf, type Vector3 } from '../../color/matrix.ts';
import { xyOf } from '../../color/spaces.ts';
import { couldBeGrey } from '../../color/white-balance.ts';

const MOST_SAMPLES = 4000;
/** Real lights lie within about this tint of the line from lamps to daylight. Leaves do not. */
const TINT_SPREAD = 25;
/** In mireds, for each round: how far from the estimate a colour still counts. */
const SPREADS = [Infinity, 120, 80, 60, 40, 40];

/** What a grey most likely looks like in a picture of linear RGBA. Black if nothing tells. */
export function estimateGrey({ width, height, data }: Pixels): Vector3 {
  const count = Math.min(MOST_SAMPLES, width * height);
  const samples = Array.from({ length: count }, (_, index) => {
    // Steps of the golden ratio fall in line with no row or column.
    const at = 4 * Math.floor(((index * 0.618_033_988_75) % 1) * width * height);
    const color = vectorOf((channel) => data[at + channel]!);
    if (!couldBeGrey(color)) return [];
    const { kelvin, tint } = illuminantOf(xyOf(transform(WORKING_TO_XYZ, color)));
    // Bright surfaces are more often white, but a lamp in view must not outvote the room.
    const brightness = Math.min(lumaOf(color), 1) / lumaOf(color);
    const weight = (data[at + 3]! * brightness) / (1 + (tint / TINT_SPREAD) ** 4);
    return { color, mireds: 1e6 / kelvin, weight };
  }).flat();

  let [grey, mireds]: [Vector3, number] = [[0, 0, 0], 0];
  for (const spread of samples.length > 0 ? SPREADS : []) {
    const weights = samples.map(
      (sample) => sample.weight / (1 + ((sample.mireds - mireds) / spread) ** 4),
    );
    const total = weights.reduce((sum, weight) => sum + weight) || 1;
    grey = vectorOf(
      (channel) =>
        samples.reduce((sum, { color }, at) => sum + weights[at]! * color[channel], 0) / total,
    );
    mireds = 1e6 / illuminantOf(xyOf(transform(WORKING_TO_XYZ, grey))).kelvin;
  }
  return grey;
}
