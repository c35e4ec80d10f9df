import type { Correction } from '../../core/lens/profile.ts';
import { realsOf, textOf } from './field-values.ts';
import { nameOfNumbers, type NotedLens } from './maker-note-lens.ts';
import type { Metadata } from './read-metadata.ts';

/** What a file says of the camera and the lens that took it. */
export interface Shot {
  readonly make?: string | undefined;
  readonly model?: string | undefined;
  /** Each name that it gives the lens, the most trusted first. */
  readonly lensNames: readonly string[];
  readonly lensTraits?: NotedLens['traits'];
  readonly focalLength?: number | undefined;
  readonly aperture?: number | undefined;
  /** To the subject, in metres. */
  readonly distance?: number | undefined;
  /** The diagonal of a 35 mm frame over that of the part of the sensor that was used. */
  readonly cropFactor?: number | undefined;
  /** The same from the sensor's stated size, which a program that resizes the photo may have spoilt. */
  readonly sensorCropFactor?: number | undefined;
  /** What has been corrected in these pixels already. */
  readonly corrected?: readonly Correction[];
}

// prettier-ignore
const TAGS = {
  make: 271, model: 272, fNumber: 33437, apertureValue: 37378, distance: 37382, focalLength: 37386,
  width: 40962, height: 40963, planeResolution: 41486, planeUnit: 41488, equivalentFocalLength: 41989,
  lensNumbers: 42034, lensModel: 42036,
};

const APPLIED: readonly (readonly [Correction, property: string])[] = [
  ['distortion', 'aux:DistortionCorrectionAlreadyApplied'],
  ['fringes', 'aux:LateralChromaticAberrationCorrectionAlreadyApplied'],
  ['vignetting', 'aux:VignetteCorrectionAlreadyApplied'],
];

export const FULL_FRAME_DIAGONAL = Math.hypot(36, 24);

export function shotOf({ exif, xmp }: Metadata): Shot {
  const packet = xmp?.toString() ?? '';
  const number = (tag: number): number | undefined => realsOf(exif?.photo.get(tag))[0] || undefined;
  const focalLength = number(TAGS.focalLength);
  const equivalent = number(TAGS.equivalentFocalLength);
  const stops = number(TAGS.apertureValue);
  const [above, below = 1] = propertyOf(packet, 'aux:ApproximateFocusDistance')?.split('/') ?? [];
  const names = [
    textOf(exif?.photo.get(TAGS.lensModel)),
    propertyOf(packet, 'exifEX:LensModel'),
    propertyOf(packet, 'aux:Lens'),
    exif?.notedLens?.name,
    nameOfNumbers(realsOf(exif?.photo.get(TAGS.lensNumbers))),
  ];
  return {
    make: textOf(exif?.image.get(TAGS.make)),
    model: textOf(exif?.image.get(TAGS.model)),
    lensNames: [...new Set(names.filter(isLensName))],
    lensTraits: exif?.notedLens?.traits,
    focalLength,
    aperture: number(TAGS.fNumber) ?? (stops && 2 ** (stops / 2)),
    distance: number(TAGS.distance) ?? (Number(above) / Number(below) || undefined),
    cropFactor: equivalent && focalLength ? equivalent / focalLength : undefined,
    sensorCropFactor: cropOfFocalPlane(number),
    corrected: APPLIED.filter(([, name]) => /^true$/i.test(propertyOf(packet, name) ?? '')).map(
      ([correction]) => correction,
    ),
  };
}

/** With a lens that tells it nothing, a camera writes "----", "0.0 mm f/0.0" or "NO-LENS". */
export function isLensName(name: string | undefined): name is string {
  return name !== undefined && /[1-9]/.test(name);
}

/** Canon gives no equivalent focal length, but does say how close its pixels are. */
function cropOfFocalPlane(number: (tag: number) => number | undefined): number | undefined {
  const unit = number(TAGS.planeUnit) === 3 ? 10 : 25.4;
  const pixels = Math.hypot(number(TAGS.width) ?? NaN, number(TAGS.height) ?? NaN);
  const crop = (FULL_FRAME_DIAGONAL * (number(TAGS.planeResolution) ?? NaN)) / (pixels * unit);
  // Canon's cameras that take lenses run from full frame to 1.6.
  return crop > 0.95 && crop < 1.7 ? crop : undefined;
}

/** A simple XMP property, written as an attribute or as an element. */
function propertyOf(packet: string, name: string): string | undefined {
  const [, quoted, within] = new RegExp(`${name}(?:=["']([^"']*)|>([^<]+)<)`).exec(packet) ?? [];
  return (quoted ?? within)?.replaceAll('&amp;', '&').replace(/\s+/g, ' ').trim() || undefined;
}
