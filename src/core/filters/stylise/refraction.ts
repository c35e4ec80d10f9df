// A picture seen through glass or water, whose thickness is a mask.

import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { around } from '../../kernels/value.ts';
import { distort, within } from '../../operations/distort.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { pixelSizeOf, scaleOf, type Picture } from '../../operations/picture.ts';
import { number, type NumberParameter } from '../parameter.ts';

const shader = 'stylise/refraction.metal';

const slope = defineKernel({
  name: 'refraction_slope',
  shader,
  inputs: { pixel: 'pixel', heights: 'Image' },
  uniforms: { run: uniform.float, pixelSize: uniform.point },
  returns: 'float2',
});

const bend = defineKernel({
  name: 'refraction_bend',
  shader,
  inputs: { at: 'float2', slopes: 'Image' },
  uniforms: { amount: uniform.float, pixelSize: uniform.point },
  returns: 'float2',
});

/** The furthest that the picture is moved. */
export function refractionAmount(pixels: number): NumberParameter {
  const lengths = { slider: [0, 300], range: [0, 2000], unit: 'px' } as const;
  return number({ label: 'Refraction', default: pixels, neutral: 0, step: 1, ...lengths });
}

/** Of heights smoothed by `sigma` full-size pixels. A step from black to white then reaches 1. */
export function slopesOf(heights: Picture, sigma: number): Picture {
  const smooth = gaussian(heights.value, sigma * scaleOf(heights));
  const uniforms = { run: sigma * Math.sqrt(2 * Math.PI), pixelSize: pixelSizeOf(heights) };
  return { ...heights, value: slope({ heights: around(smooth, 1) }, uniforms) };
}

/** `slopes` may be on a coarser grid than the image. */
export function refract(image: Picture, slopes: Picture, amount: number): Picture {
  const uniforms = { amount, pixelSize: pixelSizeOf(slopes) };
  return distort(image, {
    source: (at, read) => bend({ at, slopes: read(slopes) }, uniforms),
    reach: within(amount),
  });
}
