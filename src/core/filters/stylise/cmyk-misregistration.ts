import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { around } from '../../kernels/value.ts';
import { mapPicture, pixelSizeOf } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { directionOf } from '../generate/pattern-parameters.ts';
import { ANGLE } from '../mask/mask-parameters.ts';
import { number } from '../parameter.ts';

const shader = 'stylise/cmyk-misregistration.metal';

const separate = defineKernel({
  name: 'misregistration_plates',
  shader,
  inputs: { color: 'float4' },
  returns: 'float4',
});

const print = defineKernel({
  name: 'misregistration_print',
  shader,
  inputs: { color: 'float3', pixel: 'pixel', plates: 'Image' },
  uniforms: { shift: uniform.point, pixelSize: uniform.point },
  returns: 'float3',
});

export const cmykMisregistration = defineAdjustment({
  name: 'cmyk-misregistration',
  title: 'CMYK misregistration',
  category: 'stylise',
  description:
    'Four inks, out of place. Cyan slips along the angle; magenta, yellow and black each a quarter turn on.',
  params: {
    amount: number({
      label: 'Amount',
      default: 10,
      neutral: 0,
      slider: [0, 100],
      range: [0, 1000],
      step: 0.1,
      unit: 'px',
    }),
    angle: ANGLE,
  },
  exemptions: { 'greys-stay-grey': 'Inks that slip leave coloured fringes on grey edges.' },
  adjust(image, { amount, angle }) {
    const [x, y] = directionOf(angle);
    const pixelSize = pixelSizeOf(image);
    return mapPicture(image, 'encoded', (color) => {
      const separated = separate({ color }, {}, { channels: 4 });
      const plates = around(separated, amount / Math.min(...pixelSize) + 1);
      return print({ color, plates }, { shift: [amount * x, amount * y], pixelSize });
    });
  },
});
