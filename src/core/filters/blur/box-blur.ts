import { box } from '../../operations/box.ts';
import { mapPicture, scaleOf } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { reach } from './blur-parameters.ts';

export const boxBlur = defineAdjustment({
  name: 'box-blur',
  title: 'Box blur',
  category: 'blur',
  description: 'The plain mean of a square round each pixel.',
  params: { radius: reach('Radius', { usual: 10, slider: 200, most: 500 }) },
  adjust: (image, { radius }) =>
    mapPicture(image, 'working', (value) => box(value, radius * scaleOf(image))),
});
