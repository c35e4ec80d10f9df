import { BLOCK, defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { blockSpectrumOf, type Noise } from '../../noise/profile.ts';
import { convolve } from '../../operations/convolve.ts';
import { gaussian, gaussianTaps } from '../../operations/gaussian.ts';
import { extremeWithin } from '../../operations/morphology.ts';
import { mapPicture, scaleOf } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { needOfSource } from '../needs.ts';
import { number } from '../parameter.ts';
import { NOISE_PROFILE } from './denoise.ts';
import { filledIn, levelsOf } from './remove-noise.ts';

const stage = { shader: 'detail/capture-sharpen.metal', returns: 'float' } as const;
const blurs = { blurred: 'float', twice: 'float' } as const;

const toneOf = defineKernel({
  ...stage,
  name: 'capture_tone',
  inputs: { color: 'float3' },
  uniforms: { scene: uniform.flag },
});
const powerOf = defineKernel({ ...stage, name: 'capture_power', inputs: blurs });

const detailOf = defineKernel({
  ...stage,
  name: 'capture_detail',
  inputs: { tone: 'float', ...blurs },
});

const sharpened = defineKernel({
  ...stage,
  name: 'capture_sharpen',
  inputs: {
    color: 'float3',
    tone: 'float',
    detail: 'float',
    power: 'float',
    variance: 'float',
    least: 'float',
    most: 'float',
  },
  uniforms: { amount: uniform.float, noise: uniform.float, scene: uniform.flag },
  returns: 'float3',
  costly: true,
});

/** In pixels of the grid. To undo less blur than this changes nothing that can be seen. */
const LEAST_SIGMA = 0.2;

/** In pixels of the grid: the blur over which detail is told from noise. */
const POWER_SIGMA = 1.5;

/** The share of each axis's variance that is found in the brightness that is sharpened. */
const IN_TONE = { luma: 1 / 3, chroma: 1 / 24 };

/** A sampled Gaussian much under a pixel wide blurs far less than its sigma says. */
function tapsOf(sigma: number): number[] {
  return sigma < 0.6 ? [1 - sigma ** 2, sigma ** 2 / 2] : gaussianTaps(sigma);
}

/** The mean that `capture_power` has on this noise alone. */
function noisePowerOf(noise: Noise, scale: number, taps: readonly number[]): number {
  const passed = (wave: number): number =>
    taps.reduce(
      (sum, tap, at) => sum + 2 * tap * Math.cos((Math.PI * wave * at) / BLOCK),
      -taps[0]!,
    );
  const total = blockSpectrumOf(noise, scale, 0).reduce((sum, variance, at) => {
    const once = passed(at % BLOCK) * passed(Math.floor(at / BLOCK));
    return sum + variance * (once - once ** 2) ** 2;
  }, 0);
  return total / BLOCK ** 2;
}

export const captureSharpen = defineAdjustment({
  name: 'capture-sharpen',
  title: 'Capture sharpening',
  category: 'blur',
  stage: 'sharpness',
  inHdr: 'keeps-gain',
  description:
    'Gives back the crispness that a lens and a sensor take, without halos or more noise.',
  params: {
    /** At 50 it undoes the blur that `radius` names. */
    amount: number({ label: 'Sharpening', default: 35, neutral: 0, range: [0, 100], step: 1 }),
    /** The sigma of the blur to undo. It belongs to the sensor, so no preset scales it as a length. */
    radius: number({ label: 'Radius', default: 0.7, range: [0.4, 2], step: 0.05 }),
    /** At 50 detail must stand above the measured noise, and at 0 everything is sharpened. */
    masking: number({ label: 'Masking', default: 50, range: [0, 100], step: 1 }),
  },
  needs: () => ({ profile: needOfSource('image', NOISE_PROFILE) }),
  adjust(image, { amount, radius, masking }, { resources: { profile } }) {
    const scale = scaleOf(image);
    if (radius * scale < LEAST_SIGMA) return image;
    const [taps, scene] = [tapsOf(radius * scale), image.scene !== undefined];
    const measured =
      IN_TONE.luma * noisePowerOf(profile.luma, scale, taps) +
      IN_TONE.chroma * noisePowerOf(profile.chroma, scale, taps);
    return mapPicture(image, 'linear', (color) => {
      const tone = toneOf({ color: filledIn(color, 3 * radius) }, { scene });
      const blurred = convolve(tone, taps);
      const twice = convolve(blurred, taps);
      const args = {
        color,
        tone,
        detail: detailOf({ tone, blurred, twice }, {}),
        power: gaussian(powerOf({ blurred, twice }, {}), POWER_SIGMA),
        variance: levelsOf(twice, profile.luma),
        least: extremeWithin(tone, 'smallest', 1, 'square'),
        most: extremeWithin(tone, 'largest', 1, 'square'),
      };
      const noise = measured * (masking / 50) ** 4;
      return sharpened(args, { amount: amount / 50, noise, scene });
    });
  },
});
