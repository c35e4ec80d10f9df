import { parseHex } from '../../color/hex.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { linear, type Picture } from '../../operations/picture.ts';
import { smoothColor } from '../../operations/smooth-color.ts';
import { defineFilter } from '../define.ts';
import { color, number } from '../parameter.ts';
import { PROCESS } from '../process.ts';
import { INVERT, SHARE } from './mask-parameters.ts';

const nearness = {
  range: number({ ...SHARE, label: 'Range', default: 0.15 }),
  softness: number({ ...SHARE, label: 'Softness', default: 0.15 }),
  invert: INVERT,
};

const kernel = defineKernel({
  name: 'color_mask',
  shader: 'mask/color-mask.metal',
  inputs: { color: 'float4', surface: 'float3' },
  uniforms: { picked: uniform.floats(3), ...nearness },
  returns: 'float',
});

export const colorMask = defineFilter({
  name: 'color-mask',
  title: 'Colour mask',
  category: 'mask',
  description: 'White where the picture is near a picked colour, in light or in shade.',
  inputs: { image: { type: 'image' } },
  output: 'mask',
  params: { color: color({ label: 'Colour', default: '#5b8fd0' }), ...nearness, process: PROCESS },
  build({ image }, values) {
    const chosenBy: Picture =
      values.process === 1 ? image : { ...image, form: 'encoded', value: smoothColor(image) };
    const colors = { color: linear(image), surface: linear(chosenBy) };
    const value = kernel(colors, { ...values, picked: parseHex(values.color).rgb });
    return { size: image.size, form: 'mask', value };
  },
});
