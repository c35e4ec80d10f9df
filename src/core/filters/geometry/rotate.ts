import { aboutCenters, mapEdges, rotation } from '../../affine.ts';
import { number } from '../parameter.ts';
import { defineGeometry, warpOnto } from './define-geometry.ts';

export const rotate = defineGeometry({
  name: 'rotate',
  title: 'Rotate',
  description:
    'Turns the picture clockwise. Quarter turns are exact; other angles leave transparent corners.',
  params: {
    angle: number({
      label: 'Angle',
      neutral: 0,
      slider: [-180, 180],
      range: [-360, 360],
      step: 0.1,
      unit: 'degrees',
    }),
  },
  place(input, { angle }) {
    const turn = rotation(angle);
    const [left, top, right, bottom] = mapEdges(turn, [0, 0, input.width, input.height]);
    const size = { width: Math.ceil(right - left), height: Math.ceil(bottom - top) };
    return { size, map: aboutCenters(input, turn, size) };
  },
  draw: warpOnto,
});
