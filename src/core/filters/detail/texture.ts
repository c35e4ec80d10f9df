import { longEdgeOf } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { mapPicture, scaleOf } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { signedAmount } from '../parameter.ts';

/** The sigma of the coarser blur, as a share of the long edge, and its least in full-size pixels. */
const COARSE = 0.0016;
const LEAST_COARSE = 3;

// `fine` is the finer blur as a share of the coarser. `edge` is the deviation, in stops, at which
// texture becomes an edge. Smoothing spares more at both ends: the pores, and faint edges.
const SMOOTHING = { gain: 0.9, fine: 1 / 5, edge: 0.2 };
const ROUGHENING = { gain: 1.3, fine: 1 / 10, edge: 0.55 };

const shader = 'detail/texture.metal';

const lightOf = defineKernel({
  name: 'texture_light',
  shader,
  inputs: { color: 'float4' },
  returns: 'float2',
});

const momentsOf = defineKernel({
  name: 'texture_moments',
  shader,
  inputs: { fine: 'float2' },
  returns: 'float3',
});

const scaleBand = defineKernel({
  name: 'texture_gain',
  shader,
  inputs: { color: 'float3', fine: 'float2', coarse: 'float3' },
  uniforms: { gain: uniform.float, edge: uniform.float, holdsWhite: uniform.float },
  returns: 'float3',
});

export const texture = defineAdjustment({
  name: 'texture',
  title: 'Texture',
  category: 'blur',
  stage: 'light',
  description: 'Brings out fine detail, or smooths skin and keeps its pores and edges.',
  inHdr: 'keeps-gain',
  params: { amount: signedAmount('Texture') },
  adjust: (image, { amount }) =>
    mapPicture(image, 'linear', (color) => {
      const band = amount < 0 ? SMOOTHING : ROUGHENING;
      const sigma = Math.max(COARSE * longEdgeOf(image.size), LEAST_COARSE) * scaleOf(image);
      const fine = gaussian(lightOf({ color }, {}), sigma * band.fine);
      const coarse = gaussian(momentsOf({ fine }, {}, { channels: 3 }), sigma);
      const gain = (band.gain * amount) / 100;
      const holdsWhite = image.scene ? 0 : 1;
      return scaleBand({ color, fine, coarse }, { gain, edge: band.edge, holdsWhite });
    }),
});
