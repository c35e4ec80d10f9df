import { longEdgeOf, type Size } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Value } from '../../kernels/value.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { linear, mapPicture, type Picture } from '../../operations/picture.ts';
import { resample } from '../../operations/resample.ts';
import { defineAdjustment } from '../define.ts';
import { signedAmount } from '../parameter.ts';

/** The long edge of the copy that surfaces are found on, whatever the zoom. */
const GUIDE_EDGE = 256;

/** The size of a neighbourhood, as a share of the long edge. */
const SIGMA = 0.0125;

const shader = 'light/tone.metal';
const stage = { shader, inputs: { from: 'float3' }, returns: 'float3' } as const;

const momentsOf = defineKernel({ ...stage, name: 'tone_moments', inputs: { from: 'float4' } });
const fitOf = defineKernel({ ...stage, name: 'tone_fit' });
const lineOf = defineKernel({ ...stage, name: 'tone_line', returns: 'float2' });

const moveSurfaces = defineKernel({
  name: 'tone_surfaces',
  shader,
  inputs: { color: 'float3', line: 'float2' },
  uniforms: { highlights: uniform.float, shadows: uniform.float },
  returns: 'float3',
});

const moveEnds = defineKernel({
  name: 'tone_ends',
  shader,
  inputs: { color: 'float3' },
  uniforms: { whites: uniform.float, blacks: uniform.float },
  returns: 'float3',
});

/** The guided filter's line at each pixel of `grid`. */
function surfaceLines(guide: Picture, grid: Size): Value {
  const { extent } = guide.value;
  const sigma = SIGMA * longEdgeOf(extent);
  const moments = gaussian(momentsOf({ from: linear(guide) }, {}, { channels: 3 }), sigma);
  const lines = lineOf({ from: gaussian(fitOf({ from: moments }, {}), sigma) }, {});
  // Across first, while there are few rows: that is the slower way to stretch.
  return resample(resample(lines, { width: grid.width, height: extent.height }), grid);
}

export const tone = defineAdjustment({
  name: 'tone',
  title: 'Tone',
  category: 'light',
  description: 'Recovers highlights, opens shadows and sets the ends, without halos.',
  params: {
    highlights: signedAmount('Highlights', { track: ['#737373', '#e0e0e0'] }),
    shadows: signedAmount('Shadows', { track: ['#262626', '#999999'] }),
    whites: signedAmount('Whites', { track: ['#999999', '#ffffff'] }),
    blacks: signedAmount('Blacks', { track: ['#000000', '#737373'] }),
  },
  adjust: (image, { highlights, shadows, whites, blacks }, { inputAt }) =>
    mapPicture(image, 'linear', (original) => {
      let color = original;
      if (highlights !== 0 || shadows !== 0) {
        const guide = inputAt('image', GUIDE_EDGE / longEdgeOf(image.size)) ?? image;
        const line = surfaceLines(guide, color.extent);
        const amounts = { highlights: highlights / 100, shadows: shadows / 100 };
        color = moveSurfaces({ color, line }, amounts);
      }
      return moveEnds({ color }, { whites: whites / 100, blacks: blacks / 100 });
    }),
});
