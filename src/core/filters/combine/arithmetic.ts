import { defineKernel } from '../../kernels/kernel.ts';
import { crossFade } from '../../operations/cross-fade.ts';
import { flatMaskOver } from '../../operations/fill.ts';
import { mapPicture, working } from '../../operations/picture.ts';
import { defineFilter, OPACITY } from '../define.ts';
import { choice, number } from '../parameter.ts';
import { FIT, fitOnto } from './fit.ts';

/** The largest half-precision float: beyond any light that a photo holds. */
const LIMIT = 65_504;

const amount = { slider: [-2, 2], range: [-LIMIT, LIMIT], step: 0.01 } as const;

const formula = {
  operation: choice('Operation', ['add', 'subtract', 'multiply', 'divide']),
  primaryScale: number({ ...amount, label: 'Image scale', default: 1, unit: 'factor' }),
  secondaryScale: number({ ...amount, label: 'Secondary scale', default: 1, unit: 'factor' }),
  bias: number({ ...amount, label: 'Bias', default: 0 }),
  min: number({ ...amount, label: 'Minimum', default: -LIMIT }),
  max: number({ ...amount, label: 'Maximum', default: LIMIT }),
};

const kernel = defineKernel({
  name: 'arithmetic',
  shader: 'combine/arithmetic.metal',
  inputs: { image: 'float3', secondary: 'float3' },
  uniforms: formula,
  returns: 'float3',
});

export const arithmetic = defineFilter({
  name: 'arithmetic',
  title: 'Arithmetic',
  category: 'combine',
  description:
    'Adds, subtracts, multiplies or divides linear light by a second picture, or by a constant if none is wired. The result has the size and transparency of the image, which a picture of another size is scaled to cover.',
  inputs: {
    image: { type: 'image' },
    secondary: { type: 'image', optional: true },
    mask: { type: 'mask', optional: true },
  },
  output: 'image',
  params: {
    ...formula,
    secondary: number({ ...amount, label: 'Constant', default: 0 }),
    fit: FIT,
    opacity: OPACITY,
  },
  build({ image, secondary, mask }, values, context) {
    const operand = secondary
      ? working(fitOnto(image, secondary, values.fit, context, 'secondary'))
      : flatMaskOver(image, values.secondary).value;
    const result = mapPicture(image, 'linear', (value) =>
      kernel({ image: value, secondary: operand }, values),
    );
    return crossFade(image, result, mask, values.opacity);
  },
});
