import { clamp } from '../../geometry.ts';
import {
  amplified,
  evenNoise,
  visibleNoiseOf,
  type Axis,
  type NoiseProfile,
} from '../../noise/profile.ts';
import { defineAdjustment } from '../define.ts';
import { needOfInput, type ResourceKind } from '../needs.ts';
import { boolean, number } from '../parameter.ts';
import { PROCESS } from '../process.ts';
import { nonLocalMeans } from './non-local-means.ts';
import { removeNoise, type Removal } from './remove-noise.ts';

export const NOISE_PROFILE: ResourceKind<NoiseProfile, undefined> = {
  name: 'noise-profile',
  beforeCurve: true,
};

const DEFAULTS = { luma: 25, chroma: 40 };

/** The noise that a slider at 100 stands for, in 8-bit levels. A camera's colour noise is coarse. */
const AT_FULL = { luma: [32, 32, 32, 32, 32, 32], chroma: [28, 28, 28, 30, 34, 38] };

/** In 8-bit levels: the noise up to which a photo is clean, and from which all of it is removed. */
const NOTICED = { luma: [4.5, 8.5], chroma: [1, 2.5] } as const;

/** How much a RAW file's noise may yet be raised, by its curve and by lifting its shadows. */
const DEVELOPING = 3;

function byHand(axis: Axis, amount: number): Removal {
  const noise = evenNoise(AT_FULL[axis].map((levels) => ((amount / 100) * levels) / 255));
  return { noise, share: Math.sign(amount) };
}

/**
 * A slider at its default removes the noise that was measured. Below that it removes a share, since
 * to assume less noise than there is would leave specks. Above, it assumes more.
 */
function asMeasured(axis: Axis, amount: number, profile: NoiseProfile, isScene: boolean): Removal {
  const strength = amount / DEFAULTS[axis];
  const [clean, noisy] = NOTICED[axis];
  const seen =
    255 * visibleNoiseOf(profile)[axis] * Math.max(strength, 1) * (isScene ? DEVELOPING : 1);
  return {
    noise: amplified(profile[axis], Math.max(strength, 1) ** 0.6),
    share: Math.min(strength, 1) * clamp((seen - clean) / (noisy - clean), 0, 1),
  };
}

const STRENGTH = { range: [0, 100], step: 1 } as const;

export const denoise = defineAdjustment({
  name: 'denoise',
  title: 'Denoise',
  category: 'blur',
  stage: 'noise',
  inHdr: 'keeps-gain',
  description: 'Smooths grain and colour blotches, and keeps edges and texture.',
  params: {
    auto: boolean({ label: 'Measure the noise', default: false }),
    luma: number({ ...STRENGTH, label: 'Luminance noise', default: DEFAULTS.luma, neutral: 0 }),
    chroma: number({ ...STRENGTH, label: 'Colour noise', default: DEFAULTS.chroma, neutral: 0 }),
    /** The share of the luminance that was removed to put back, so that nothing looks waxen. */
    detail: number({ ...STRENGTH, label: 'Keep detail', default: 15 }),
    process: PROCESS,
  },
  // Of the input, since whatever comes before changes the noise. Its stage puts no slider there.
  needs: ({ auto }) => ({ profile: auto ? needOfInput('image', NOISE_PROFILE) : undefined }),
  adjust(image, { detail, process, ...amounts }, { resources: { profile }, notice }) {
    const grain = detail / 100;
    if (process === 1 && !profile) return nonLocalMeans(image, amounts, grain);
    const removalOf = (axis: Axis): Removal =>
      profile
        ? asMeasured(axis, amounts[axis], profile, image.scene !== undefined)
        : byHand(axis, amounts[axis]);
    const [luma, chroma] = [removalOf('luma'), removalOf('chroma')];
    if (amounts.luma > 0 && luma.share + chroma.share === 0)
      notice('This picture has too little noise to remove, so Denoise leaves it as it is.');
    return removeNoise(image, {
      luma: { ...luma, share: luma.share * (1 - grain) },
      chroma,
    });
  },
});
