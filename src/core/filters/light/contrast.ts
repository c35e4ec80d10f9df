import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { mapPicture, type Picture } from '../../operations/picture.ts';
import { applyRawCurve, undoRawCurve } from '../../operations/raw-curve.ts';
import { defineAdjustment } from '../define.ts';
import { number } from '../parameter.ts';

const sCurve = defineKernel({
  name: 'contrast',
  shader: 'light/contrast.metal',
  inputs: { color: 'float3' },
  uniforms: { amount: uniform.float },
  returns: 'float3',
  channelwise: true,
});

export const contrast = defineAdjustment({
  name: 'contrast',
  title: 'Contrast',
  category: 'light',
  stage: 'light',
  description: 'An S-curve that holds black, white and middle grey.',
  params: {
    amount: number({
      label: 'Contrast',
      neutral: 1,
      slider: [0.25, 1.75],
      range: [0, 10],
      step: 0.01,
      unit: 'factor',
    }),
  },
  adjust(image, { amount }) {
    const bent = (shown: Picture): Picture =>
      mapPicture(shown, 'encoded', (color) => sCurve({ color }, { amount }));
    // Scene light has no white of its own to hold, so it is bent as it will be seen.
    return image.scene ? undoRawCurve(bent(applyRawCurve(image))) : bent(image);
  },
});
