import { inPixels } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { around } from '../../kernels/value.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { mapPicture, pixelSizeOf, scaleOf } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { CENTER } from '../distort/define-distortion.ts';
import { cellSize } from '../generate/pattern-parameters.ts';
import { number } from '../parameter.ts';

const params = {
  center: CENTER,
  /** The width of each ring. */
  size: { ...cellSize(60, 400), around: 'center' },
  /** A cell's length along its ring, over its width. */
  aspect: number({ label: 'Arc', default: 2, range: [0.5, 10], step: 0.1, unit: 'factor' }),
};

const kernel = defineKernel({
  name: 'polar_pixellate',
  shader: 'stylise/polar-pixellate.metal',
  inputs: { pixel: 'pixel', image: 'Image' },
  uniforms: { ...params, pixelSize: uniform.point },
  returns: 'float4',
});

export const polarPixellate = defineAdjustment({
  name: 'polar-pixellate',
  title: 'Polar pixellate',
  category: 'stylise',
  description: 'A mosaic of arc-shaped cells, laid in rings round a centre.',
  params,
  adjust(image, values) {
    const ring = values.size * scaleOf(image);
    // A Gaussian with the variance of a square cell stands in for the cell's mean.
    const sigma = ring / Math.sqrt(12);
    const center = inPixels(values.center, image.size);
    const uniforms = { ...values, center, pixelSize: pixelSizeOf(image) };
    return mapPicture(image, 'working', (value) =>
      kernel(
        { image: around(gaussian(value, sigma), ring * (2 + 1.5 * values.aspect) + 2) },
        uniforms,
      ),
    );
  },
});
