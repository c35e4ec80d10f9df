import { grow, rectBetween, union, type Point, type Rect } from '../../geometry.ts';
import { table } from '../../kernels/data.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { sampled, type Value } from '../../kernels/value.ts';
import { mapPicture } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { FRACTION, number, point } from '../parameter.ts';
import { combsOver } from './combs.ts';

const average = defineKernel({
  name: 'zoom_blur',
  shader: 'blur/zoom-blur.metal',
  inputs: { pixel: 'pixel', image: 'Image', pulls: 'Table' },
  uniforms: { center: uniform.point },
  returns: 'float4',
  tuned: true,
});

/** The mean of the points that lie each share in `pulls` of the way to the centre. */
function pulled(value: Value, center: Point, pulls: readonly number[]): Value {
  const furthest = Math.max(...pulls);
  const towards = (from: number, axis: 0 | 1): number => from + (center[axis] - from) * furthest;
  const reach = (rect: Rect): Rect => {
    const [right, bottom] = [towards(rect.x + rect.width, 0), towards(rect.y + rect.height, 1)];
    return grow(union(rect, rectBetween(towards(rect.x, 0), towards(rect.y, 1), right, bottom)), 2);
  };
  return average({ image: sampled(value, reach), pulls: table('Zoom steps', pulls) }, { center });
}

export const zoomBlur = defineAdjustment({
  name: 'zoom-blur',
  title: 'Zoom blur',
  category: 'blur',
  description: 'Streaks outwards from a point, as zooming in during the exposure does.',
  params: {
    /** A pixel's streak runs this share of the way to the centre. */
    amount: number({ ...FRACTION, label: 'Amount', default: 0.15, neutral: 0, range: [0, 0.9] }),
    center: point({ label: 'Centre', default: [0.5, 0.5] }),
  },
  adjust: (image, { amount, center: [x, y] }) =>
    mapPicture(image, 'working', (value) => {
      const { width, height } = value.extent;
      const center: Point = [x * width - 0.5, y * height - 0.5];
      const corner = Math.hypot(Math.max(x, 1 - x) * width, Math.max(y, 1 - y) * height);
      // Enlargements multiply, so the samples are even in their logarithm.
      const span = -Math.log(1 - amount);
      const combs = combsOver(span * corner, 6);
      return combs.reduce((result, { teeth, spacing }, pass) => {
        // Each sample stands in the middle of its piece of the streak.
        const first = pass === combs.length - 1 ? 0.5 : 0;
        const places = Array.from({ length: teeth }, (_, at) => (first + at) * spacing);
        const pulls = places.map((place) => -Math.expm1(-span * place));
        return pulled(result, center, pulls);
      }, value);
    }),
});
