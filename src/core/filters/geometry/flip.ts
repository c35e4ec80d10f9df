import { aboutCenters, scaling } from '../../affine.ts';
import { choice } from '../parameter.ts';
import { defineGeometry, warpOnto } from './define-geometry.ts';

const MIRRORS = { horizontal: scaling(-1, 1), vertical: scaling(1, -1), both: scaling(-1) };

export const flip = defineGeometry({
  name: 'flip',
  title: 'Flip',
  description: 'Mirrors the picture, left to right or top to bottom.',
  params: { direction: choice('Direction', ['horizontal', 'vertical', 'both']) },
  place: (size, { direction }) => ({ size, map: aboutCenters(size, MIRRORS[direction], size) }),
  draw: warpOnto,
});
