import {
  balancedFor,
  balancedUnder,
  type Calibration,
  type Calibrations,
  type Camera,
} from '../../../core/color/camera.ts';
import {
  diagonal,
  IDENTITY,
  invert,
  multiply,
  vectorOf,
  type Matrix3,
  type Vector3,
} from '../../../core/color/matrix.ts';
import { DNG_TAGS, type Dng } from './dng.ts';

/** The temperatures of the lights that EXIF numbers. */
// prettier-ignore
const KELVINS: Readonly<Record<number, number>> = {
  1: 5500, 2: 4150, 3: 2856, 4: 5500, 9: 5500, 10: 6500, 11: 7500, 12: 6400, 13: 5050, 14: 4150,
  15: 3525, 16: 2925, 17: 2856, 18: 4874, 19: 6774, 20: 5503, 21: 6504, 22: 7504, 23: 5003, 24: 3200,
};

/** Its camera as shot. Nothing unless it has three colours, a matrix for them and a white. */
export function cameraOfDng(dng: Dng): Camera | undefined {
  const calibrations = calibrationsOf(dng);
  if (!calibrations) return undefined;
  const neutral = positiveVectorOf(dng.all('asShotNeutral'));
  if (neutral) return balancedFor(calibrations, neutral);
  const [x = 0, y = 0] = dng.all('asShotWhiteXy');
  return x > 0 && y > 0 && x + y < 1 ? balancedUnder(calibrations, [x, y]) : undefined;
}

export function calibrationsOf(dng: Dng): Calibrations | undefined {
  const [first, second] = [calibrationOf(dng, 1), calibrationOf(dng, 2)];
  if (first?.kelvin && second?.kelvin && first.kelvin !== second.kelvin) return [first, second];
  const only = second?.kelvin ? second : (first ?? second);
  return only && [only];
}

/** Its temperature is 0 where the file does not tell. */
function calibrationOf({ all, fields }: Dng, which: 1 | 2): Calibration | undefined {
  const reference = matrixOf(all(`colorMatrix${which}`));
  if (!reference) return undefined;
  const gains = diagonal(positiveVectorOf(all('analogBalance')) ?? [1, 1, 1]);
  return {
    kelvin: KELVINS[all(`illuminant${which}`)[0] ?? 0] ?? 0,
    fromXyz: multiply(gains, matrixOf(all(`calibration${which}`)) ?? IDENTITY, reference),
    // Beside a hue and saturation table, a forward matrix is only its first step, and looks washed out.
    forward: fields.has(DNG_TAGS.hueSatMap) ? undefined : matrixOf(all(`forwardMatrix${which}`)),
  };
}

function positiveVectorOf(numbers: readonly number[]): Vector3 | undefined {
  const isUsable = numbers.length === 3 && numbers.every((each) => each > 0 && each < Infinity);
  return isUsable ? vectorOf((at) => numbers[at]!) : undefined;
}

/** Nothing unless it has an inverse. */
function matrixOf(numbers: readonly number[]): Matrix3 | undefined {
  if (numbers.length !== 9) return undefined;
  const row = (y: number): Vector3 => vectorOf((x) => numbers[3 * y + x]!);
  const matrix: Matrix3 = [row(0), row(1), row(2)];
  return invert(matrix).flat().every(Number.isFinite) ? matrix : undefined;
}
