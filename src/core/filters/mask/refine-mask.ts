import { defineKernel } from '../../kernels/kernel.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { invertMask } from '../../operations/invert-mask.ts';
import { mapPicture, scaleOf } from '../../operations/picture.ts';
import { snapToEdges } from '../../operations/snap-to-edges.ts';
import { fitOnto } from '../combine/fit.ts';
import { defineFilter } from '../define.ts';
import { number } from '../parameter.ts';
import { INVERT, SHARE } from './mask-parameters.ts';

const radius = { neutral: 0, slider: [0, 250], range: [0, 1000], step: 0.5, unit: 'px' } as const;

const params = {
  snap: number({ ...radius, label: 'Snap to edges' }),
  contrast: number({ ...SHARE, label: 'Contrast', neutral: 0 }),
  feather: number({ ...radius, label: 'Feather' }),
  invert: { ...INVERT, neutral: false },
};

const harden = defineKernel({
  name: 'harden_mask',
  shader: 'mask/refine-mask.metal',
  inputs: { mask: 'float' },
  uniforms: { contrast: params.contrast },
  returns: 'float',
});

export const refineMask = defineFilter({
  name: 'refine-mask',
  title: 'Refine mask',
  category: 'mask',
  description:
    'Snaps a mask to the edges of the picture on its image input, then hardens, feathers or inverts it.',
  inputs: { mask: { type: 'mask' }, image: { type: 'image', optional: true } },
  output: 'mask',
  params,
  build({ mask, image }, { snap, contrast, feather, invert }, context) {
    const sigmaOf = (length: number): number => (length * scaleOf(mask)) / 2;
    return mapPicture(mask, 'mask', (rough) => {
      let value = rough;
      if (image && snap > 0) {
        const guide = fitOnto(mask, image, 'stretch', context, 'image');
        value = snapToEdges(value, guide, sigmaOf(snap));
      }
      if (contrast > 0) value = harden({ mask: value }, { contrast });
      value = gaussian(value, sigmaOf(feather));
      return invert ? invertMask(value) : value;
    });
  },
});
