import { longEdgeOf } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Value } from '../../kernels/value.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { mapPicture } from '../../operations/picture.ts';
import { enlarge, MAX_OCTAVE, shrink } from '../../operations/pyramid.ts';
import { defineAdjustment } from '../define.ts';
import { FRACTION, number, signedAmount } from '../parameter.ts';

/** A neighbourhood's sigma spans at least this many cells, so that few of them straddle an edge. */
const LEAST_CELLS = 6;

const shader = 'detail/clarity.metal';

const toneOf = defineKernel({
  name: 'clarity_tone',
  shader,
  inputs: { color: 'float4' },
  returns: 'float2',
});

const wavesOf = defineKernel({
  name: 'clarity_waves',
  shader,
  inputs: { tone: 'float2' },
  uniforms: { harmonic: uniform.float },
  returns: 'float4',
});

const addContrast = defineKernel({
  name: 'clarity',
  shader,
  inputs: { color: 'float3', low: 'float4', middle: 'float4', high: 'float4' },
  uniforms: { gain: uniform.float },
  returns: 'float3',
});

export const clarity = defineAdjustment({
  name: 'clarity',
  title: 'Clarity',
  category: 'blur',
  inHdr: 'keeps-gain',
  description: 'Adds local contrast, or softens it, and leaves strong edges without halos.',
  params: {
    amount: { ...signedAmount('Amount'), default: 40 },
    /** The sigma of a neighbourhood, as a share of the long edge. */
    size: number({ ...FRACTION, label: 'Size', default: 0.02, range: [0.002, 0.1], step: 0.001 }),
  },
  adjust: (image, { amount, size }) =>
    mapPicture(image, 'encoded', (color) => {
      const sigma = size * longEdgeOf(color.extent);
      const octave = Math.min(Math.max(Math.floor(Math.log2(sigma / LEAST_CELLS)), 0), MAX_OCTAVE);
      const tone = shrink(toneOf({ color }, {}), octave);
      const waves = (harmonic: number): Value => {
        const own = wavesOf({ tone }, { harmonic }, { channels: 4 });
        return enlarge(gaussian(own, sigma / 2 ** octave), octave, color.extent);
      };
      // At −1 texture is flat, and up to 2.2 no tone overtakes another.
      const gain = (amount / 100) * (amount > 0 ? 2 : 0.9);
      return addContrast({ color, low: waves(1), middle: waves(3), high: waves(5) }, { gain });
    }),
});
