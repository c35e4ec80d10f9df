import { crossFade } from '../../operations/cross-fade.ts';
import { flatMaskOver } from '../../operations/fill.ts';
import { coverage, mapPicture, scaleOf } from '../../operations/picture.ts';
import { variableBox } from '../../operations/variable-box.ts';
import { variableGaussian } from '../../operations/variable-gaussian.ts';
import { defineFilter, OPACITY } from '../define.ts';
import { choice, number } from '../parameter.ts';

export const variableBlur = defineFilter({
  name: 'variable-blur',
  title: 'Variable blur',
  category: 'blur',
  description: 'Blurs each pixel by the radius times its mask: black stays sharp.',
  inputs: { image: { type: 'image' }, mask: { type: 'mask', optional: true } },
  output: 'image',
  params: {
    radius: number({
      label: 'Radius',
      default: 30,
      neutral: 0,
      range: [0, 500],
      step: 0.1,
      unit: 'px',
    }),
    shape: choice('Shape', ['gaussian', 'box']),
    opacity: OPACITY,
  },
  build({ image, mask }, { radius, shape, opacity }) {
    const amount = coverage(mask ?? flatMaskOver(image, 1));
    const scaled = radius * scaleOf(image);
    const blurred = mapPicture(image, 'working', (value) =>
      shape === 'box'
        ? variableBox(value, amount, scaled)
        : variableGaussian(value, amount, scaled / 2),
    );
    return crossFade(image, blurred, undefined, opacity);
  },
});
