import { extremeWithin } from '../../operations/morphology.ts';
import { mapPicture, scaleOf } from '../../operations/picture.ts';
import { defineAdjustment, type Filter } from '../define.ts';
import type { FilterDescriptor } from '../descriptor.ts';
import { choice } from '../parameter.ts';
import { reach } from '../blur/blur-parameters.ts';

function spreading(
  which: 'largest' | 'smallest',
  wording: Pick<FilterDescriptor, 'name' | 'title' | 'description'>,
): Filter {
  return defineAdjustment({
    ...wording,
    category: 'blur',
    params: {
      radius: reach('Radius', { usual: 3, slider: 50, most: 500 }),
      shape: choice('Shape', ['disc', 'square']),
    },
    adjust: (image, { radius, shape }) =>
      mapPicture(image, 'working', (value) =>
        extremeWithin(value, which, radius * scaleOf(image), shape),
      ),
  });
}

export const dilate = spreading('largest', {
  name: 'dilate',
  title: 'Dilate',
  description: 'Spreads what is bright over what is dark, and grows a cut-out.',
});

export const erode = spreading('smallest', {
  name: 'erode',
  title: 'Erode',
  description: 'Spreads what is dark over what is bright, and shrinks a cut-out.',
});
