import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { alphaOf, isOpaque, mapPicture, scaleOf } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { number } from '../parameter.ts';

const shader = 'detail/sharpen.metal';

const lumaOf = defineKernel({
  name: 'sharpen_luma',
  shader,
  inputs: { color: 'float4' },
  returns: 'float',
});

const unsharpMask = defineKernel({
  name: 'sharpen',
  shader,
  inputs: { color: 'float3', blurredLuma: 'float', blurredAlpha: 'float' },
  uniforms: { amount: uniform.float, threshold: uniform.float },
  returns: 'float3',
});

export const sharpen = defineAdjustment({
  name: 'sharpen',
  title: 'Sharpen',
  category: 'blur',
  inHdr: 'keeps-gain',
  description: 'An unsharp mask on luma, which crisps edges without colour fringes.',
  params: {
    amount: number({
      label: 'Amount',
      default: 1,
      neutral: 0,
      slider: [0, 3],
      range: [0, 10],
      step: 0.01,
      unit: 'factor',
    }),
    sigma: number({
      label: 'Sigma',
      default: 1,
      slider: [0.3, 5],
      range: [0, 100],
      step: 0.1,
      unit: 'px',
    }),
    threshold: number({
      label: 'Threshold',
      default: 0,
      slider: [0, 0.1],
      range: [0, 1],
      step: 0.001,
      unit: 'fraction',
    }),
  },
  adjust: (image, { amount, sigma, threshold }) =>
    mapPicture(image, 'encoded', (color) => {
      const scaled = sigma * scaleOf(image);
      const alpha = alphaOf(color);
      const blurredLuma = gaussian(lumaOf({ color }, {}), scaled);
      const blurredAlpha = isOpaque(image) ? alpha : gaussian(alpha, scaled);
      return unsharpMask({ color, blurredLuma, blurredAlpha }, { amount, threshold });
    }),
});
