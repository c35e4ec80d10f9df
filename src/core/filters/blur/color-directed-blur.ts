import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Value } from '../../kernels/value.ts';
import { box } from '../../operations/box.ts';
import { mapPicture, scaleOf } from '../../operations/picture.ts';
import { weightedSum } from '../../operations/stencil.ts';
import { defineAdjustment } from '../define.ts';
import { reach } from './blur-parameters.ts';

const nearestMean = defineKernel({
  name: 'color_directed_blur',
  shader: 'blur/color-directed-blur.metal',
  inputs: { color: 'float4', a: 'float4', b: 'float4', c: 'float4', d: 'float4' },
  uniforms: { share: uniform.float },
  returns: 'float4',
});

export const colorDirectedBlur = defineAdjustment({
  name: 'color-directed-blur',
  title: 'Colour-directed blur',
  category: 'blur',
  description: 'Blurs each pixel towards the side that is most like it, for a painted look.',
  exemptions: { 'softens-edges': 'It takes the window on a pixel’s own side of an edge.' },
  params: { radius: reach('Radius', { usual: 16, slider: 64, most: 500 }) },
  adjust: (image, { radius }) =>
    mapPicture(image, 'working', (color) => {
      const half = (radius * scaleOf(image)) / 2;
      // Rounded up, so that no window reaches past the pixel at its corner.
      const away = Math.ceil(half);
      const means = box(color, half, away);
      const mean = (x: number, y: number): Value =>
        weightedSum(means, [[x * away, y * away, 1]], color.extent);
      return nearestMean(
        { color, a: mean(-1, -1), b: mean(1, -1), c: mean(-1, 1), d: mean(1, 1) },
        { share: Math.min(half, 1) },
      );
    }),
});
