import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { around } from '../../kernels/value.ts';
import { coverage, pixelSizeOf } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { number } from '../parameter.ts';

const strength = number({
  label: 'Strength',
  default: 1,
  slider: [0, 50],
  range: [-1000, 1000],
  step: 0.1,
  unit: 'factor',
});

const kernel = defineKernel({
  name: 'normal_map',
  shader: 'stylise/normal-map.metal',
  inputs: { pixel: 'pixel', heights: 'Image' },
  uniforms: { strength, pixelSize: uniform.point },
  returns: 'float3',
});

export const normalMap = defineAdjustment({
  name: 'normal-map',
  title: 'Normal map',
  category: 'stylise',
  description:
    'Reads brightness as height, and stores its slopes in red and green, for 3D lighting.',
  params: { strength },
  exemptions: { 'greys-stay-grey': 'Level ground is blue.' },
  adjust(image, values) {
    const heights = around(coverage(image), 1);
    const value = kernel(
      { heights },
      { ...values, pixelSize: pixelSizeOf(image) },
      { channels: 3 },
    );
    return { size: image.size, form: 'encoded', value };
  },
});
