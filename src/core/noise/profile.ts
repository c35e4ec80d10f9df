// What noise is like, in the terms that the denoiser takes it away in.

import { BLOCK } from '../kernels/kernel.ts';

/** The brightnesses at which noise is known: 0, 0.1 and so on. It holds steady beyond the last. */
export const BRIGHTNESS = { count: 12, step: 0.1 } as const;

/** The frequencies at which noise is known, in cycles a pixel. It holds steady beyond both ends. */
export const BANDS = [0.49, 0.36, 0.23, 0.13, 0.065, 0.033] as const;

/**
 * The noise of luma, or of each axis of colour. Its strength at a brightness and a frequency is the
 * product of the two curves, given as the deviation of the white noise that is as strong there.
 */
export interface Noise {
  readonly byBrightness: readonly number[];
  readonly byBand: readonly number[];
}

export interface NoiseProfile {
  readonly luma: Noise;
  readonly chroma: Noise;
}

export type Axis = keyof NoiseProfile;

/** The steps of brightness, from the first to past the last, at which nothing clips noise. */
export const MIDTONES = [1, 9] as const;

/**
 * One deviation for how noisy each axis looks. Luma's counts colour too, as a noisy photo has both.
 * Noise shows at every brightness, so one that is clean means that the rest is partly texture.
 */
export function visibleNoiseOf({ luma, chroma }: NoiseProfile): Record<Axis, number> {
  const certainty = Math.sqrt(Math.min(1, ...luma.byBrightness.slice(...MIDTONES)));
  const [grain, blotches] = [certainty * luma.byBand[2]!, certainty * chroma.byBand[3]!];
  return { luma: Math.hypot(grain, blotches, blotches), chroma: blotches };
}

/** The same at every brightness. */
export function evenNoise(byBand: readonly number[]): Noise {
  return { byBrightness: Array.from({ length: BRIGHTNESS.count }, () => 1), byBand };
}

export function amplified(noise: Noise, factor: number): Noise {
  return { ...noise, byBand: noise.byBand.map((deviation) => factor * deviation) };
}

/** A curve at a place between its entries. */
export function interpolated(curve: readonly number[], place: number): number {
  const held = Math.min(Math.max(place, 0), curve.length - 1);
  const [below = 0, above = below] = curve.slice(Math.floor(held));
  return below + (held % 1) * (above - below);
}

function bandAt(frequency: number): number {
  const next = BANDS.findIndex((band) => band <= frequency);
  if (next <= 0) return next === 0 ? 0 : BANDS.length - 1;
  return next - Math.log(frequency / BANDS[next]!) / Math.log(BANDS[next - 1]! / BANDS[next]!);
}

/** The orthonormal cosines of a block's side, the slowest first. */
export const COSINES = Array.from({ length: BLOCK }, (_, wave) =>
  Array.from(
    { length: BLOCK },
    (__, at) =>
      Math.sqrt((wave > 0 ? 2 : 1) / BLOCK) * Math.cos((Math.PI * wave * (at + 0.5)) / BLOCK),
  ),
);

/** The taps of `halve`. */
const BINOMIAL = [1, 5, 10, 10, 5, 1].map((tap) => tap / 32);

/** The weights that a sum over one octave's pixels gives to those of the octave before. */
function beforeHalving(weights: readonly number[]): number[] {
  return Array.from({ length: 2 * weights.length + BINOMIAL.length - 2 }, (_, at) =>
    BINOMIAL.reduce((sum, tap, offset) => sum + tap * (weights[(at - offset) / 2] ?? 0), 0),
  );
}

const passedByOctave: number[][] = [];

/** The share of white noise's variance that each cosine finds after `octave` halvings. */
function passedAt(octave: number): number[] {
  return (passedByOctave[octave] ??= COSINES.map((cosine) => {
    let weights = cosine;
    for (let done = 0; done < octave; done++) weights = beforeHalving(weights);
    return weights.reduce((sum, weight) => sum + weight * weight, 0);
  }));
}

/**
 * The variance of each coefficient of a block, row by row, in a picture that was reduced to `scale`
 * by averaging areas and then halved `octave` times.
 */
export function blockSpectrumOf({ byBand }: Noise, scale: number, octave: number): number[] {
  const passed = passedAt(octave);
  return passed.flatMap((downward, down) =>
    passed.map((sideways, across) => {
      const frequency = (scale * Math.hypot(across, down)) / (2 * BLOCK * 2 ** octave);
      return downward * sideways * (scale * interpolated(byBand, bandAt(frequency))) ** 2;
    }),
  );
}
