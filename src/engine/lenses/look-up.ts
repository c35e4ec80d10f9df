import type { Size } from '../../core/geometry.ts';
import { listOf, type FoundLens, type LensChoice } from '../../core/lens/found-lens.ts';
import { CORRECTIONS, type Correction, type LensProfile } from '../../core/lens/profile.ts';
import type { Shot } from '../metadata/shot.ts';
import { entriesCovering, focalRangeOf, profileOf } from './calibrate.ts';
import { identifyLens, lensNamed, type Identified } from './identify.ts';
import { findCamera, type Lens, type LensIndex } from './lens-index.ts';
import type { Camera } from './lensfun-xml.ts';

export interface Photo {
  /** For a sentence: its file's name. */
  readonly name: string;
  readonly size: Size;
  readonly shot: Shot;
}

/** In metres. It is what Lensfun's calibrations call infinity. */
const FAR = 1000;

/** The profile for a photo. What stands in the way of one is told in notices, and is never an error. */
export function lookUpLens(index: LensIndex, photo: Photo, choice: LensChoice): FoundLens {
  const { shot, size } = photo;
  const aspect = Math.max(size.width / size.height, size.height / size.width);
  const camera = findCamera(index, shot, aspect);
  const chosen = choice.lens.trim();
  const identified = chosen ? lensNamed(index, chosen, camera) : identifyLens(index, shot, camera);
  const { lens, others } = identified;
  const { corrected = [] } = shot;
  const aperture = choice.aperture || shot.aperture;
  const known = {
    name: lens?.name,
    camera: camera && { make: camera.maker, model: camera.model },
    focalLength: choice.focalLength || shot.focalLength,
    aperture,
    corrected,
  };
  const notices: string[] = [];
  const found = (profile: LensProfile, notice?: string): FoundLens => ({
    ...known,
    profile,
    unmeasured: [],
    notices: notice ? [...notices, notice] : notices,
  });

  if (corrected.length > 0) {
    notices.push(
      `${photo.name} has its own correction of ${listOf(corrected, 'and')}, which is used in place of a profile.`,
    );
  }
  if (index.lenses.length === 0) {
    return found(
      {},
      'The lens profiles that come with Tintype are missing or damaged. Install it again.',
    );
  }
  // A phone that corrects its own lens leaves nothing to look for.
  if (!lens)
    return found(
      {},
      corrected.length > 0 && !chosen ? undefined : whyNoLens(photo, chosen, identified),
    );
  if (others.length > 0) {
    const name = chosen || shot.lensNames[0];
    notices.push(`"${name}" is taken to be the ${lens.name}. It could also be ${namesOf(others)}.`);
  }

  const cropFactor = choice.cropFactor || cropFactorOf(shot, camera, lens);
  // A camera's own lens was measured on its own sensor, whatever size the database gives for each.
  const entries = lens.isFixed ? lens.entries : entriesCovering(lens.entries, cropFactor);
  if (entries.length === 0) {
    return found(
      {},
      `The ${lens.name} has only been measured on a smaller sensor than the one that took ${photo.name}, so it is not corrected.`,
    );
  }
  const calibrations = entries.map((entry) => entry.calibrations());
  const [shortest, longest] =
    lens.isFixed || !lens.focalLengths || lens.converter
      ? focalRangeOf(calibrations)
      : lens.focalLengths;
  // The lens's own, since an adapter or a manual lens leaves the camera's figure wrong or at nothing.
  const focalLength = shortest === longest ? shortest : known.focalLength;
  if (!focalLength) {
    return found(
      {},
      `${photo.name} does not say how far the ${lens.name} was zoomed. Give the focal length.`,
    );
  }
  const lacksAperture = !aperture && calibrations.some(({ vignetting }) => vignetting.length > 0);
  if (lacksAperture) {
    notices.push(
      `${photo.name} does not give its aperture, which is needed to correct vignetting.`,
    );
  }
  const distance = shot.distance ?? FAR;
  const profile = profileOf(entries, { focalLength, aperture, distance, cropFactor, aspect });
  const covered = {
    ...profile,
    distortion: profile.distortion ?? profile.fisheye,
    vignetting: profile.vignetting ?? lacksAperture,
  };
  const unmeasured = CORRECTIONS.filter((each) => !covered[each] && !corrected.includes(each));
  return { ...found(without(profile, corrected)), focalLength, cropFactor, unmeasured };
}

/** A full-frame camera can be set to use an APS-C part of its sensor, which is half again smaller. */
const CROP_MODE = 1.15;

function cropFactorOf(shot: Shot, camera: Camera | undefined, lens: Lens): number {
  const designed = Math.min(...lens.entries.map(({ cropFactor }) => cropFactor));
  if (lens.isFixed)
    return camera && lens.mounts.includes(camera.mount) ? camera.cropFactor : designed;
  if (!camera) return shot.cropFactor ?? shot.sensorCropFactor ?? designed;
  const { cropFactor = 0 } = shot;
  return cropFactor > CROP_MODE * camera.cropFactor ? cropFactor : camera.cropFactor;
}

function without(profile: LensProfile, corrected: readonly Correction[]): LensProfile {
  const { distortion, fisheye, fringes, vignetting } = profile;
  return {
    ...(!corrected.includes('distortion') && { distortion, fisheye }),
    ...(!corrected.includes('fringes') && { fringes }),
    ...(!corrected.includes('vignetting') && { vignetting }),
  };
}

function whyNoLens({ name, shot }: Photo, chosen: string, { others }: Identified): string {
  const lens = chosen || shot.lensNames[0];
  if (others.length > 0)
    return `"${lens}" could be ${namesOf(others)}. Choose the lens by its name.`;
  if (chosen) return `There is no profile for a lens called "${chosen}".`;
  if (lens) return `There is no profile for the lens of ${name}, "${lens}".`;
  const camera = shot.model ? `, from the ${shot.model},` : '';
  return `${name}${camera} does not say which lens took it. Choose the lens by its name.`;
}

const MOST_NAMED = 2;

function namesOf(lenses: readonly Lens[]): string {
  const names = lenses.map(({ name }) => `the ${name}`);
  return names.length > MOST_NAMED
    ? `${names[0]} or one of ${names.length - 1} others`
    : names.join(' or ');
}
