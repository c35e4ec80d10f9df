// Process 1, which old edits and the frames of stacks use: LibRaw's own colours and highlights,
// with the curve in the table that the samples are read through.

import { curved, SENSOR_WHITE } from '../../../core/color/raw-curve.ts';
import { readerOf } from '../../files/read-bytes.ts';
import { standardEncoding, withEncoding } from '../source-color.ts';
import { UNKNOWN_COLORS, type Developed } from './developed.ts';
import { cameraOfDng } from './dng-color.ts';
import { inflatedDng, isDeflated } from './dng-samples.ts';
import { DNG_TAGS, readDng } from './dng.ts';
import { BLENDED_PROPHOTO, lacksMatrix, runLibRaw, type Metadata } from './libraw.ts';
import { cropped, sensorFrameOf } from './sensor-frame.ts';

/** LibRaw gives −999 for a file that states none. */
const MAX_BASELINE_STOPS = 10;

export function developWithCurve(given: Buffer): Developed {
  const dng = readDng(readerOf(given));
  const file = dng && isDeflated(dng) ? inflatedDng(given, dng) : given;
  // LibRaw reads a white that is given as a neutral, but not one that is given as a chromaticity.
  const camera = dng && !dng.fields.has(DNG_TAGS.asShotNeutral) ? cameraOfDng(dng) : undefined;
  const { image, before, after } = runLibRaw(file, BLENDED_PROPHOTO, camera?.neutral);

  const { pre_mul: gains, dng_levels: levels } = after.color_data;
  const stops =
    Math.abs(levels.baseline_exposure) < MAX_BASELINE_STOPS ? levels.baseline_exposure : 0;
  const white = SENSOR_WHITE * 2 ** stops * whiteShareOf(file, after);
  const gain = white / Math.min(...gains.slice(0, image.channels));
  const pixels = withEncoding(
    { ...cropped(image, sensorFrameOf(before, image, dng).crop), depth: 16 },
    {
      ...standardEncoding(image.channels === 1 ? 'srgb' : 'prophoto'),
      curves: [(sample) => curved(sample * gain)],
    },
  );
  return { pixels, faults: lacksMatrix(after) ? [UNKNOWN_COLORS] : [] };
}

/**
 * LibRaw takes a picture's brightest sample for white if it is nearly so, since many sensors clip
 * early. That keeps their highlights neutral, but must not make the picture brighter.
 */
function whiteShareOf(file: Buffer, { color_data: { maximum, data_maximum } }: Metadata): number {
  if (maximum !== data_maximum) return 1;
  const { after } = runLibRaw(file, { cropbox: [0, 0, 48, 48], adjustMaximumThr: 0 });
  return maximum / after.color_data.maximum;
}
