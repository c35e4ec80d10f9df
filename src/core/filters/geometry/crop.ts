import { aboutCenters, inTurn, rotation, translation } from '../../affine.ts';
import { clamp, type Rect, type Size } from '../../geometry.ts';
import { choice, number, type ValuesOf } from '../parameter.ts';
import { defineGeometry, warpOnto } from './define-geometry.ts';

const fraction = { range: [0, 1], step: 0.001, unit: 'fraction' } as const;

// prettier-ignore
const aspects = choice('Aspect', [
  'free', 'original', '1:1', '5:4', '4:5', '4:3', '3:4', '7:5', '5:7', '3:2', '2:3', '16:9', '9:16',
]);

const params = {
  x: number({ ...fraction, label: 'Left', neutral: 0 }),
  y: number({ ...fraction, label: 'Top', neutral: 0 }),
  width: number({ ...fraction, label: 'Width', neutral: 1 }),
  height: number({ ...fraction, label: 'Height', neutral: 1 }),
  angle: number({ label: 'Straighten', neutral: 0, range: [-45, 45], step: 0.05, unit: 'degrees' }),
  aspect: { ...aspects, neutral: aspects.default },
};

export type CropValues = ValuesOf<typeof params>;

/** The width over the height that a preset stands for on a picture; undefined for `free`. */
export function aspectRatioOf(aspect: CropValues['aspect'], input: Size): number | undefined {
  if (aspect === 'free') return undefined;
  const [width = 1, height = 1] =
    aspect === 'original' ? [input.width, input.height] : aspect.split(':').map(Number);
  return width / height;
}

/** The whole pixels that a crop keeps of its input, once that is straightened. */
export function cropRectOf(input: Size, values: CropValues): Rect {
  const [x, width] = spanOf(values.x, values.width, input.width);
  const [y, height] = spanOf(values.y, values.height, input.height);
  const ratio = aspectRatioOf(values.aspect, input) ?? width / height;
  const kept =
    width > height * ratio
      ? { width: Math.max(1, Math.round(height * ratio)), height }
      : { width, height: Math.max(1, Math.round(width / ratio)) };
  return {
    x: x + Math.floor((width - kept.width) / 2),
    y: y + Math.floor((height - kept.height) / 2),
    ...kept,
  };
}

/** The length is rounded apart from the start, so that moving a crop does not change its size. */
function spanOf(start: number, length: number, side: number): [first: number, count: number] {
  const count = clamp(Math.round(Math.min(length, 1 - start) * side), 1, side);
  return [Math.min(Math.round(start * side), side - count), count];
}

export const crop = defineGeometry({
  name: 'crop',
  title: 'Crop',
  description:
    'Straightens the picture about its centre, then keeps a rectangle of it, trimmed evenly to the aspect.',
  params,
  place(input, values) {
    const { x, y, ...size } = cropRectOf(input, values);
    const straightening = aboutCenters(input, rotation(values.angle), input);
    return { size, map: inTurn(straightening, translation(-x, -y)) };
  },
  draw: warpOnto,
});
