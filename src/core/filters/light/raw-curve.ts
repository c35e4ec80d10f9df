import { STANDARD_CURVE } from '../../color/raw-curve.ts';
import { applyRawCurve, undoRawCurve } from '../../operations/raw-curve.ts';
import { defineFilter } from '../define.ts';
import { number } from '../parameter.ts';

export const rawCurve = defineFilter({
  name: 'raw-curve',
  title: 'RAW curve',
  category: 'light',
  stage: 'curve',
  description:
    'Turns a RAW file’s linear light into a picture, as a camera does. Any other picture has had its curve, and changes only as far as the sliders are moved.',
  inputs: { image: { type: 'image' } },
  output: 'image',
  params: {
    contrast: number({
      label: 'Curve contrast',
      default: STANDARD_CURVE.contrast,
      range: [1, 2],
      step: 0.01,
    }),
    /** The light that becomes white, in stops above the brightest that the sensor holds. */
    white: number({
      label: 'White point',
      default: STANDARD_CURVE.white,
      slider: [-0.5, 3],
      range: [-0.5, 10],
      step: 0.01,
      unit: 'ev',
    }),
  },
  build({ image }, curve) {
    if (image.scene) return applyRawCurve(image, curve);
    const isStandard =
      curve.contrast === STANDARD_CURVE.contrast && curve.white === STANDARD_CURVE.white;
    return isStandard ? image : applyRawCurve(undoRawCurve(image), curve);
  },
});
