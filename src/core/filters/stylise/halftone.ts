import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { encoded, mapPicture, pixelSizeOf, scaleOf } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { cellSize, directionOf } from '../generate/pattern-parameters.ts';
import { ANGLE } from '../mask/mask-parameters.ts';
import { choice, FRACTION, number } from '../parameter.ts';

const screen = {
  inks: choice('Inks', ['black', 'cmyk']),
  /** From one dot to the next. */
  size: cellSize(20, 200),
  /** With none, an encoded half is half covered. At 1.2 the mean light is about the picture's. */
  gain: number({ ...FRACTION, label: 'Dot gain', default: 0.9, range: [0, 2] }),
};

const kernel = defineKernel({
  name: 'halftone',
  shader: 'stylise/halftone.metal',
  inputs: { color: 'float3', pixel: 'pixel' },
  uniforms: { ...screen, direction: uniform.point, pixelSize: uniform.point },
  returns: 'float3',
});

/** Of the blur that keeps detail from breaking the dots up, as a share of their spacing. */
const SMOOTHING = 0.2;

export const halftone = defineAdjustment({
  name: 'halftone',
  title: 'Halftone',
  category: 'stylise',
  description: 'A printer’s screen of dots, in black or in four inks.',
  params: { ...screen, angle: { ...ANGLE, default: 45 } },
  exemptions: {
    'greys-stay-grey': 'Four inks print a grey as coloured dots.',
    'preview-matches-export': 'Dots of only a few pixels fade to their mean, so as not to alias.',
  },
  adjust(image, values) {
    const sigma = SMOOTHING * values.size * scaleOf(image);
    const color = encoded(mapPicture(image, 'working', (value) => gaussian(value, sigma)));
    const place = { direction: directionOf(values.angle), pixelSize: pixelSizeOf(image) };
    return { size: image.size, form: 'linear', value: kernel({ color }, { ...values, ...place }) };
  },
});
