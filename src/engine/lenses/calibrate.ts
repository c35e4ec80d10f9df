// From a lens's measurements, made on other sensors and at other settings, to one photo's profile.

import { polynomialAt, type LensProfile, type Polynomial } from '../../core/lens/profile.ts';
import { FULL_FRAME_DIAGONAL } from '../metadata/shot.ts';
import { termsAtFocalLength, vignettingAt } from './interpolate.ts';
import type { Calibrations, LensEntry } from './lensfun-xml.ts';

export interface Exposure {
  readonly focalLength: number;
  /** Vignetting is left out without it. */
  readonly aperture: number | undefined;
  readonly distance: number;
  readonly cropFactor: number;
  /** The photo's long side over its short. */
  readonly aspect: number;
}

/** Sensors of one format differ by this much in size. Further out, a fitted curve goes astray. */
const SAME_FORMAT = 1.04;

/** Those that were measured out to the photo's corners, the nearest in size first. */
export function entriesCovering(entries: readonly LensEntry[], cropFactor: number): LensEntry[] {
  const misfit = (entry: LensEntry): number => Math.abs(Math.log(entry.cropFactor / cropFactor));
  return entries
    .filter((entry) => entry.cropFactor <= SAME_FORMAT * cropFactor)
    .toSorted((a, b) => misfit(a) - misfit(b));
}

/** Each correction comes from the first of the entries that has it. */
export function profileOf(entries: readonly LensEntry[], exposure: Exposure): LensProfile {
  const profiles = entries.map((entry) => profileOfEntry(entry, exposure));
  const { distortion, fisheye } = profiles.find((each) => each.distortion) ?? profiles[0] ?? {};
  return {
    distortion,
    fisheye,
    fringes: profiles.find((each) => each.fringes)?.fringes,
    vignetting: profiles.find((each) => each.vignetting)?.vignetting,
  };
}

/** The shortest and longest at which the lens was measured. */
export function focalRangeOf(calibrations: readonly Calibrations[]): [number, number] {
  const lengths = calibrations
    .flatMap(({ distortion, red, vignetting }) => [...distortion, ...red, ...vignetting])
    .map(({ focalLength }) => focalLength);
  return [Math.min(...lengths), Math.max(...lengths)];
}

function profileOfEntry(entry: LensEntry, exposure: Exposure): LensProfile {
  const calibrations = entry.calibrations();
  const [shortest, longest] = focalRangeOf([calibrations]);
  const { focalLength, aperture, distance } = exposure;
  // The photo's corner, in millimetres from the axis and then in each of the entry's two units.
  const corner = (FULL_FRAME_DIAGONAL / 2 / exposure.cropFactor) * shareOfSensor(entry, exposure);
  const inCorners = corner / (FULL_FRAME_DIAGONAL / 2 / entry.cropFactor);
  const inHalfHeights = inCorners * Math.hypot(entry.aspect, 1);

  const distortion = termsAtFocalLength(calibrations.distortion, focalLength, 0);
  const [red, blue] = [calibrations.red, calibrations.blue].map((channel) =>
    rescaled(termsAtFocalLength(channel, focalLength, 1), inHalfHeights),
  );
  const setting = aperture && { focalLength, aperture, distance };
  const vignetting = setting
    ? vignettingAt(calibrations.vignetting, setting, longest - shortest)
    : undefined;
  return {
    distortion: rescaled(distortion, inHalfHeights),
    fisheye: entry.fisheye && {
      projection: entry.fisheye,
      focalLength: projectedFocalLength(calibrations, focalLength, distortion) / corner,
    },
    fringes: red && blue && { red, blue },
    vignetting: rescaled(vignetting, inCorners),
  };
}

/** A measured focal length includes what the polynomial magnifies the centre by. */
function projectedFocalLength(
  { distortion }: Calibrations,
  nominal: number,
  terms: Polynomial = [1],
): number {
  const [nearest] = distortion.toSorted(
    (a, b) => Math.abs(a.focalLength - nominal) - Math.abs(b.focalLength - nominal),
  );
  if (!nearest?.realFocalLength) return nominal;
  return (nominal * nearest.realFocalLength) / nearest.focalLength / polynomialAt(terms, 0);
}

/**
 * The photo's diagonal over the sensor's. Sensors are 4:3 or 3:2, so a square or a 16:9 photo is
 * the middle of one, unless the lens was measured at that shape.
 */
function shareOfSensor({ aspect: sensor }: LensEntry, { aspect: photo }: Exposure): number {
  if (photo > 1.28 && photo < 1.56) return 1;
  return (Math.min(1, sensor / photo) * Math.hypot(photo, 1)) / Math.hypot(sensor, 1);
}

/** The same curve, for a radius whose 1 is `unit` of the old. */
function rescaled(terms: Polynomial | undefined, unit: number): Polynomial | undefined {
  return terms?.map((term, power) => term * unit ** power);
}
