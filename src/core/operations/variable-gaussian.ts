import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import { around, type Value } from '../kernels/value.ts';
import { convolve } from './convolve.ts';
import { gaussianTaps } from './gaussian.ts';
import { fromOctave, halve, MAX_OCTAVE, roundTripVariance } from './pyramid.ts';

// Both stand in the shader too.
const NEAR_SIGMA = 1.3;
const NEAR_RADIUS = 4;

const near = defineKernel({
  name: 'variable_gaussian_near',
  shader: 'core/variable-gaussian.metal',
  inputs: { pixel: 'pixel', image: 'Image', amount: 'float' },
  uniforms: { sigma: uniform.float },
  returns: 'float4',
  tuned: true,
});

const rung = defineKernel({
  name: 'variable_gaussian_rung',
  shader: 'core/variable-gaussian.metal',
  inputs: { pixel: 'pixel', sharper: 'float4', amount: 'float', image: 'Image' },
  uniforms: {
    octave: uniform.integer(1, MAX_OCTAVE),
    from: uniform.float,
    full: uniform.float,
    until: uniform.float,
  },
  returns: 'float4',
  tuned: true,
});

interface Rung {
  readonly value: Value;
  readonly octave: number;
  readonly sigma: number;
}

/** The variance, in cells squared, that takes an octave's blur half-way to the next octave's. */
const HALF_OCTAVE_VARIANCE = 0.75;

/** Ever wider blurs of a value, two an octave, up to the first that reaches `sigma`. */
function ladder(value: Value, sigma: number): Rung[] {
  const taps = gaussianTaps(Math.sqrt(HALF_OCTAVE_VARIANCE));
  const rungs: Rung[] = [];
  let small = value;
  while ((rungs.at(-1)?.sigma ?? NEAR_SIGMA) < sigma) {
    const octave = Math.floor(rungs.length / 2) + 1;
    if (rungs.length % 2 === 0) {
      small = halve(small);
      rungs.push({ value: small, octave, sigma: Math.sqrt(roundTripVariance(octave)) });
    } else {
      const variance = roundTripVariance(octave) + HALF_OCTAVE_VARIANCE * 4 ** octave;
      rungs.push({ value: convolve(small, taps), octave, sigma: Math.sqrt(variance) });
    }
  }
  return rungs;
}

/**
 * Blurs each pixel by a Gaussian of `sigma` times `amount` there. A narrow one is summed directly;
 * a wider one is a mix of the two nearest rungs of a ladder, so its cost does not grow with sigma.
 */
export function variableGaussian(value: Value, amount: Value, sigma: number): Value {
  const rungs = ladder(value, sigma);
  return rungs.reduce(
    (sharper, { value: blurred, octave, sigma: own }, index) =>
      rung(
        { sharper, amount, image: fromOctave(blurred, octave) },
        {
          octave,
          from: (rungs[index - 1]?.sigma ?? NEAR_SIGMA) / sigma,
          full: own / sigma,
          until: (rungs[index + 1]?.sigma ?? 2 * own) / sigma,
        },
      ),
    near({ image: around(value, NEAR_RADIUS), amount }, { sigma }),
  );
}
