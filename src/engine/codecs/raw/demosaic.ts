// From a file to a full picture in the camera's own colours. All that follows works on that alone,
// so this is the one step to replace for another way of demosaicing.

import { balancedFor, WORKING_TO_XYZ, type Camera } from '../../../core/color/camera.ts';
import {
  diagonal,
  invert,
  multiply,
  vectorOf,
  type Matrix3,
  type Vector3,
} from '../../../core/color/matrix.ts';
import { COLOR_SPACES, toWorking } from '../../../core/color/spaces.ts';
import { calibrationsOf, cameraOfDng } from './dng-color.ts';
import { cubeRootDng, holdsFloats, inflatedDng, isDeflated } from './dng-samples.ts';
import type { Dng } from './dng.ts';
import {
  BLENDED_PROPHOTO,
  lacksMatrix,
  runLibRaw,
  withLibRaw,
  type Image,
  type Metadata,
} from './libraw.ts';
import { sensorFrameOf, type SensorFrame } from './sensor-frame.ts';

/**
 * Upright, and balanced as shot. A sample holds the cube root of its light: that leaves room above
 * white in 16 bits with no steps in the shadows, and a gain is still a multiplication.
 */
export interface CameraPicture {
  readonly image: Image;
  /** The code of the brightest grey that the sensor holds in every channel. */
  readonly white: number;
  /** The code at which each channel clips. Absent where there is nothing to rebuild. */
  readonly clip: Vector3 | undefined;
  readonly camera: Camera | undefined;
  readonly isCameraKnown: boolean;
  readonly frame: SensorFrame;
}

export const LAST_CODE = 0xffff;

/** For rebuilt highlights and brightened corners, as a multiple of the most that was recorded. */
const HEADROOM = 16;
/** Many sensors clip below their stated white, though not by more than this. */
const EARLIEST_CLIP = 0.75;
const D65_KELVIN = 6504;

export function demosaic(given: Buffer, dng: Dng | undefined): CameraPicture {
  const roots = dng && holdsFloats(dng) ? cubeRootDng(given, dng) : undefined;
  const file = roots?.file ?? (dng && isDeflated(dng) ? inflatedDng(given, dng) : given);
  // LibRaw's samples are the light to this power.
  const power = roots ? 1 / 3 : 1;
  const stated = dng && cameraOfDng(dng);
  // Four colours have no matrix of three rows, so LibRaw turns those into three of its own.
  const isFourColor = withLibRaw(file, {}, (libraw) => libraw.metadata(true).colors > 3);
  const { image, before, after } = runLibRaw(
    file,
    { ...(isFourColor ? BLENDED_PROPHOTO : { highlight: 1, outputColor: 0 }), adjustMaximumThr: 0 },
    stated && vectorOf((channel) => stated.neutral[channel] ** power),
  );

  const top = LAST_CODE / Math.cbrt(HEADROOM);
  const codeOf = (share: number): number => top * share ** (1 / (3 * power));
  recode(image.data, codeOf);

  const { pre_mul: used, maximum, data_maximum: brightest } = after.color_data;
  const gains = vectorOf((channel) => used[image.channels === 1 ? 0 : channel] ?? 1);
  const clipsAt =
    !dng && brightest > EARLIEST_CLIP * maximum ? Math.min(brightest / maximum, 1) : 1;
  const neutral = vectorOf((channel) => gains[channel] ** (-1 / power));
  const hasColor = image.channels === 3;
  return {
    image,
    white: codeOf(Math.min(...gains)) / Math.cbrt(roots?.top ?? 1),
    clip: hasColor && !isFourColor ? vectorOf((at) => codeOf(clipsAt * gains[at])) : undefined,
    camera: hasColor ? (stated ?? cameraOf(before, dng, neutral)) : undefined,
    isCameraKnown: !lacksMatrix(after),
    frame: sensorFrameOf(before, image, dng),
  };
}

function recode(data: Uint16Array, codeOf: (share: number) => number): void {
  const codes = Uint16Array.from(
    { length: LAST_CODE + 1 },
    (_, at) => codeOf(at / LAST_CODE) + 0.5,
  );
  for (let at = 0; at < data.length; at++) data[at] = codes[data[at]!]!;
}

/** By what LibRaw knows of it. `neutral` is what the samples were divided by. */
function cameraOf(metadata: Metadata, dng: Dng | undefined, neutral: Vector3): Camera {
  const calibrations = dng && calibrationsOf(dng);
  if (calibrations) return balancedFor(calibrations, neutral);
  if (metadata.colors > 3) return cameraFor(toWorking(COLOR_SPACES.prophoto), [1, 1, 1], [1, 1, 1]);

  const { rgb_cam: rows, pre_mul: daylightGains, cam_mul: recordedGains } = metadata.color_data;
  const row = (y: number): Vector3 => vectorOf((x) => rows[y]?.[x] ?? 0);
  const inverseOf = (gains: readonly number[]): Vector3 => vectorOf((at) => 1 / (gains[at] || 1));
  const isEven = (vector: Vector3): boolean => vector.every((part) => part === vector[0]);
  // Some cameras balance their samples themselves, and of those only some say by how much.
  const asShot = isEven(neutral) ? inverseOf(recordedGains) : neutral;
  const knowsLight = !lacksMatrix(metadata) && !isEven(asShot);
  return cameraFor(
    [row(0), row(1), row(2)],
    knowsLight ? inverseOf(daylightGains) : asShot,
    asShot,
  );
}

/** From the matrix for its balanced channels, and what it records of daylight and of the light. */
function cameraFor(matrix: Matrix3, daylight: Vector3, asShot: Vector3): Camera {
  const fromXyz = multiply(diagonal(daylight), invert(multiply(WORKING_TO_XYZ, matrix)));
  return balancedFor([{ kelvin: D65_KELVIN, fromXyz }], asShot);
}
