import { hexOfHsv } from '../../color/hsv.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { mapPicture } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { choice, number } from '../parameter.ts';

const signature = {
  shader: 'color/hue-rotate.metal',
  inputs: { color: 'float3' },
  uniforms: { turns: uniform.float },
  returns: 'float3',
} as const;

const MODELS = {
  perceptual: ['linear', defineKernel({ ...signature, name: 'hue_rotate_perceptual' })],
  hsv: ['encoded', defineKernel({ ...signature, name: 'hue_rotate_hsv' })],
} as const;

export const hueRotate = defineAdjustment({
  name: 'hue-rotate',
  title: 'Hue rotate',
  category: 'color',
  description: 'Turns every hue round the colour wheel.',
  params: {
    angle: number({
      label: 'Angle',
      neutral: 0,
      slider: [-180, 180],
      range: [-360, 360],
      step: 1,
      unit: 'degrees',
      track: [-180, -120, -60, 0, 60, 120, 180].map((hue) => hexOfHsv(hue, 0.7, 0.88)),
    }),
    model: choice('Model', ['perceptual', 'hsv']),
  },
  adjust(image, { angle, model }) {
    const [form, turn] = MODELS[model];
    return mapPicture(image, form, (color) => turn({ color }, { turns: angle / 360 }));
  },
});
