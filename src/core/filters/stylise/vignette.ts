import { inPixels, type Point, type Size } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { mapPicture, pixelSizeOf } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { CENTER } from '../distort/define-distortion.ts';
import { FRACTION, number } from '../parameter.ts';

const SHARE = { ...FRACTION, role: 'share-of-picture' } as const;

const shading = {
  amount: number({ ...FRACTION, label: 'Amount', default: 0.5, neutral: 0, range: [-1, 1] }),
  /** Where the shade is half done, as a share of the way to the corners. */
  size: number({ ...SHARE, label: 'Size', default: 0.75, range: [0, 1.5] }),
  feather: number({ ...SHARE, label: 'Feather', default: 0.9, range: [0, 2] }),
};

const kernel = defineKernel({
  name: 'vignette',
  shader: 'stylise/vignette.metal',
  inputs: { color: 'float3', pixel: 'pixel' },
  uniforms: { ...shading, center: uniform.point, radii: uniform.point, pixelSize: uniform.point },
  returns: 'float3',
});

/** Of the ellipse through the corners, where `size` is 1. */
export function vignetteRadiiOf({ width, height }: Size, roundness: number): Point {
  const circle = Math.hypot(width, height) / 2;
  const along = (side: number): number =>
    (1 - roundness) * side * Math.SQRT1_2 + roundness * circle;
  return [along(width), along(height)];
}

export const vignette = defineAdjustment({
  name: 'vignette',
  title: 'Vignette',
  category: 'stylise',
  description: 'Darkens the corners by up to four stops, or with a negative amount lightens them.',
  params: {
    ...shading,
    /** From an ellipse of the picture's own proportions to a circle. */
    roundness: number({ ...FRACTION, label: 'Roundness', default: 0 }),
    center: CENTER,
  },
  adjust(image, values) {
    const radii = vignetteRadiiOf(image.size, values.roundness);
    const pixelSize = pixelSizeOf(image);
    // A pixel at least, for a smooth edge.
    const feather = Math.max(values.feather, (1.5 * Math.max(...pixelSize)) / Math.max(...radii));
    const center = inPixels(values.center, image.size);
    const uniforms = { ...values, feather, center, radii, pixelSize };
    return mapPicture(image, 'linear', (color) => kernel({ color }, uniforms));
  },
});
