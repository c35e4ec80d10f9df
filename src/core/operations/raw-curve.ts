import {
  CURVE_TO_WORKING,
  shapeOf,
  STANDARD_CURVE,
  WORKING_TO_CURVE,
  type RawCurve,
} from '../color/raw-curve.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import { transformColor } from './color-matrix.ts';
import { mapPicture, type Picture } from './picture.ts';

function curveOperation(name: string): (picture: Picture, curve?: RawCurve) => Picture {
  const kernel = defineKernel({
    name,
    shader: 'light/raw-curve.metal',
    inputs: { color: 'float3' },
    uniforms: { power: uniform.float, knee: uniform.float, ceiling: uniform.float },
    returns: 'float3',
    channelwise: true,
  });
  return (picture, curve = STANDARD_CURVE) =>
    mapPicture(picture, 'linear', (light) => {
      const color = transformColor(light, WORKING_TO_CURVE);
      return transformColor(kernel({ color }, shapeOf(curve)), CURVE_TO_WORKING);
    });
}

/** A picture in scene light as a curve shows it. That is the standard one, unless another is given. */
export const applyRawCurve = curveOperation('raw_curve');

/** The scene light that the standard curve would show as this picture. */
export const undoRawCurve: (picture: Picture) => Picture = curveOperation('raw_curve_undone');
