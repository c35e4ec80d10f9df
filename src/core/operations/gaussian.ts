import type { Value } from '../kernels/value.ts';
import { convolve } from './convolve.ts';
import { enlarge, roundTripVariance, shrink } from './pyramid.ts';

/** Above this sigma, in pixels of an octave, the next octave down is as accurate and cheaper. */
const MAX_DIRECT_SIGMA = 3.5;

/** Beside white, the tail beyond 4 sigma is a tenth of an 8-bit step; beyond 3 it is four steps. */
const TAIL_SIGMAS = 4;

/** A sampled Gaussian that sums to 1, from its centre outwards. */
export function gaussianTaps(sigma: number): number[] {
  const length = Math.ceil(TAIL_SIGMAS * sigma) + 1;
  const taps = Array.from({ length }, (_, offset) => Math.exp(-0.5 * (offset / sigma) ** 2));
  const total = 2 * taps.reduce((sum, tap) => sum + tap) - 1;
  return taps.map((tap) => tap / total);
}

/**
 * A Gaussian blur at a cost that does not grow with `sigma`, in pixels of the value's grid. A wide
 * one runs on a small octave, with what the pyramid itself blurs taken off.
 */
export function gaussian(value: Value, sigma: number): Value {
  if (sigma === 0) return value;
  if (sigma <= MAX_DIRECT_SIGMA) return convolve(value, gaussianTaps(sigma));
  const octave = Math.ceil(Math.log2(sigma / MAX_DIRECT_SIGMA));
  const small = shrink(value, octave);
  const remaining = Math.sqrt(sigma ** 2 - roundTripVariance(octave)) / 2 ** octave;
  return enlarge(convolve(small, gaussianTaps(remaining)), octave, value.extent);
}
