import { gaussian } from '../../operations/gaussian.ts';
import { mapPicture, scaleOf } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { number } from '../parameter.ts';

export const gaussianBlur = defineAdjustment({
  name: 'gaussian-blur',
  title: 'Gaussian blur',
  category: 'blur',
  description: 'A smooth, even blur, as fast when it is wide as when it is narrow.',
  params: {
    sigma: number({
      label: 'Sigma',
      default: 10,
      neutral: 0,
      range: [0, 500],
      step: 0.1,
      unit: 'px',
    }),
  },
  adjust: (image, { sigma }) =>
    mapPicture(image, 'working', (value) => gaussian(value, sigma * scaleOf(image))),
});
