import { listOf, type FoundLens, type LensChoice } from '../../lens/found-lens.ts';
import { axisIn } from '../../lens/optics.ts';
import {
  distortionCurve,
  polynomialAt,
  vignettingGain,
  weakened,
  type Correction,
  type Polynomial,
} from '../../lens/profile.ts';
import { distort } from '../../operations/distort.ts';
import {
  alignChannels,
  fillingView,
  radialGain,
  radialWarp,
  type Radial,
} from '../../operations/radial.ts';
import { defineFilter } from '../define.ts';
import { needOfSource, type ResourceKind } from '../needs.ts';
import { boolean, FRACTION, number, text, type NumberParameter, type Range } from '../parameter.ts';
import { OPTICS } from '../resource-kinds.ts';

export const LENS: ResourceKind<FoundLens, LensChoice> = { name: 'lens' };

const amount = (label: string): NumberParameter =>
  number({ ...FRACTION, label, default: 1, neutral: 0, range: [0, 2] });

/** At 0 it is the photo's own. */
const override = (label: string, slider: Range, most: number, step: number): NumberParameter =>
  number({ label, default: 0, slider, range: [0, most], step, found: true });

export const lensProfile = defineFilter({
  name: 'lens-profile',
  title: 'Lens profile',
  category: 'geometry',
  stage: 'lens',
  description:
    'Corrects the distortion, colour fringes and vignetting of the lens that took the photo.',
  inputs: { image: { type: 'image' } },
  output: 'image',
  params: {
    distortion: amount('Distortion'),
    fringes: amount('Colour fringes'),
    vignetting: amount('Vignetting'),
    fill: boolean({ label: 'Fill the frame', default: true }),
    defish: boolean({ label: 'Straighten a fisheye', default: true }),
    lens: text({ label: 'Lens', default: '', maxLength: 200, found: true }),
    focalLength: override('Focal length', [0, 300], 5000, 0.1),
    aperture: override('Aperture', [0, 22], 256, 0.1),
    cropFactor: override('Crop factor', [0, 6], 20, 0.01),
  },
  exemptions: {
    'greys-stay-grey': 'Moving red and blue apart colours a grey edge.',
  },
  needs: ({ lens, focalLength, aperture, cropFactor }) => ({
    found: needOfSource('image', LENS, { lens, focalLength, aperture, cropFactor }),
    optics: needOfSource('image', OPTICS),
  }),
  build({ image }, values, { resources: { found, optics }, movesMap, notice }) {
    const { profile } = found;
    [...found.notices, ...gapsIn(found, values)].forEach(notice);
    const frame = axisIn(image.size, optics);

    // In the order in which they were measured: each on a photo that still had those after it.
    let result = image;
    if (profile.vignetting && values.vignetting > 0 && !movesMap) {
      const curve = vignettingGain(profile.vignetting, values.vignetting);
      result = radialGain(result, { ...frame, curve });
    }
    if (profile.fringes && optics.toWorking && !optics.areFringesMeasured && !movesMap) {
      const shiftOf = (magnification: Polynomial): Radial => ({
        ...frame,
        curve: weakened((radius) => polynomialAt(magnification, radius), values.fringes),
      });
      const { red, blue } = profile.fringes;
      result = alignChannels(result, { red: shiftOf(red), blue: shiftOf(blue) }, optics.toWorking);
    }
    const fisheye = values.defish ? profile.fisheye : undefined;
    if (!(profile.distortion || fisheye) || values.distortion === 0) return result;
    const bend = {
      ...frame,
      curve: weakened(distortionCurve({ ...profile, fisheye }), values.distortion),
    };
    const warp = radialWarp(bend, image.size, values.fill ? fillingView(bend, image.size) : 1);
    return distort(result, { ...warp, beyond: values.fill ? 'edge' : 'transparent' });
  },
});

/** Few lenses have been measured for all three. */
function gapsIn(found: FoundLens, amounts: Readonly<Record<Correction, number>>): string[] {
  const wanted = found.unmeasured.filter((correction) => amounts[correction] > 0);
  if (wanted.length === 0) return [];
  return [`The profile of the ${found.name} does not cover ${listOf(wanted, 'or')}.`];
}
