import { defineKernel } from '../../kernels/kernel.ts';
import { encoded } from '../../operations/picture.ts';
import { defineFilter } from '../define.ts';
import { number } from '../parameter.ts';
import { INVERT, SHARE } from './mask-parameters.ts';

const brightness = { ...SHARE, track: ['#000000', '#ffffff'] };

const params = {
  low: number({ ...brightness, label: 'Darkest', default: 0.6 }),
  high: number({ ...brightness, label: 'Brightest', default: 1 }),
  softness: number({ ...SHARE, label: 'Softness', default: 0.2 }),
  invert: INVERT,
};

const kernel = defineKernel({
  name: 'luminance_mask',
  shader: 'mask/luminance-mask.metal',
  inputs: { color: 'float4' },
  uniforms: params,
  returns: 'float',
});

export const luminanceMask = defineFilter({
  name: 'luminance-mask',
  title: 'Luminance mask',
  category: 'mask',
  description: 'White where the picture is within a range of brightness, fading out beyond it.',
  inputs: { image: { type: 'image' } },
  output: 'mask',
  params,
  build: ({ image }, values) => ({
    size: image.size,
    form: 'mask',
    value: kernel({ color: encoded(image) }, values),
  }),
});
