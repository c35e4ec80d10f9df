import type { Vector3 } from '../../color/matrix.ts';
import { longEdgeOf, type Size } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Value } from '../../kernels/value.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { extremeWithin } from '../../operations/morphology.ts';
import { linear, mapPicture } from '../../operations/picture.ts';
import { resample } from '../../operations/resample.ts';
import { defineAdjustment } from '../define.ts';
import { needOfInput, type ResourceKind } from '../needs.ts';
import { signedAmount } from '../parameter.ts';
import { PROCESS } from '../process.ts';

/** The long edge of the copy that the haze is found on, whatever the zoom. */
const GUIDE_EDGE = 384;

// As shares of the long edge: the patch that should hold something dark, and the fitting window.
const PATCH = 0.012;
const SIGMA = 0.015;

const shader = 'detail/dehaze.metal';
const airlight = uniform.floats(3);

const palenessOf = defineKernel({
  name: 'dehaze_paleness',
  shader,
  inputs: { color: 'float4' },
  uniforms: { airlight },
  returns: 'float',
});

const momentsOf = defineKernel({
  name: 'dehaze_moments',
  shader,
  inputs: { paleness: 'float', haze: 'float' },
  returns: 'float4',
});

const lineOf = defineKernel({
  name: 'dehaze_line',
  shader,
  inputs: { moments: 'float4' },
  returns: 'float2',
});

const clearing = {
  shader,
  inputs: { color: 'float3', line: 'float2' },
  uniforms: { airlight, amount: uniform.float },
  returns: 'float3',
} as const;

const moveVeil = defineKernel({ ...clearing, name: 'dehaze' });
const clearHoldingHue = defineKernel({ ...clearing, name: 'dehaze_holding_hue' });

/** At each pixel of `grid`, the haze as a straight-line function of that pixel's own paleness. */
function hazeLines(paleness: Value, grid: Size): Value {
  const { extent } = paleness;
  const [patch, sigma] = [PATCH * longEdgeOf(extent), SIGMA * longEdgeOf(extent)];
  // Growing the minimum back puts its edges where the picture's are.
  const darkest = extremeWithin(paleness, 'smallest', patch, 'disc');
  const haze = extremeWithin(darkest, 'largest', patch, 'disc');
  const moments = gaussian(momentsOf({ paleness, haze }, {}, { channels: 4 }), sigma);
  const lines = gaussian(lineOf({ moments }, {}), sigma);
  return resample(resample(lines, { width: grid.width, height: extent.height }), grid);
}

/** The encoded colour of the haze. */
export const AIRLIGHT: ResourceKind<Vector3, undefined> = { name: 'airlight' };

export const dehaze = defineAdjustment({
  name: 'dehaze',
  title: 'Dehaze',
  category: 'blur',
  description: 'Clears haze from the distance, or adds it.',
  inHdr: 'keeps-gain',
  params: { amount: { ...signedAmount('Amount'), default: 50 }, process: PROCESS },
  needs: () => ({ airlight: needOfInput('image', AIRLIGHT) }),
  adjust: (image, { amount, process }, { inputAt, resources: air }) =>
    mapPicture(image, 'linear', (color) => {
      const guide = inputAt('image', GUIDE_EDGE / longEdgeOf(image.size)) ?? image;
      const line = hazeLines(palenessOf({ color: linear(guide) }, air), color.extent);
      const kernel = process === 1 || amount < 0 ? moveVeil : clearHoldingHue;
      return kernel({ color, line }, { ...air, amount: amount / 100 });
    }),
});
