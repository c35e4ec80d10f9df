import { grow } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { MAX_SIDE } from '../../kernels/layout.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { around, type Value } from '../../kernels/value.ts';
import { mapPicture, scaleOf, weightedByAlpha } from '../../operations/picture.ts';
import { matrixStencil, weightedSum } from '../../operations/stencil.ts';
import { defineAdjustment } from '../define.ts';
import { boolean, choice, number, structure } from '../parameter.ts';
import {
  IDENTITY_MATRIX,
  matrixSchema,
  MAX_MATRIX_SIDE,
  MAX_WEIGHT,
  NAMED_MATRICES,
  normalized,
  totalOf,
  type MatrixName,
} from './matrices.ts';

const shader = 'edges/convolve-matrix.metal';
const side = uniform.integer(1, MAX_SIDE);

const border = defineKernel({
  name: 'matrix_border',
  shader,
  inputs: { pixel: 'pixel', image: 'Image' },
  uniforms: { width: side, height: side, mirror: uniform.flag },
  returns: 'float4',
  tuned: true,
});

const finish = defineKernel({
  name: 'matrix_finish',
  shader,
  inputs: { color: 'float3', sum: 'float4' },
  uniforms: {
    total: uniform.float,
    ofAlpha: uniform.float,
    bias: uniform.float,
    share: uniform.float,
  },
  returns: 'float3',
});

function bordered(value: Value, mirror: boolean): Value {
  const margin = MAX_MATRIX_SIDE >> 1;
  const { width, height } = value.extent;
  const extent = grow(value.extent, margin);
  return border({ image: around(value, 2 * margin) }, { width, height, mirror }, { extent });
}

export const convolveMatrix = defineAdjustment({
  name: 'convolve',
  title: 'Convolve',
  category: 'blur',
  description: 'Weighs each pixel and its neighbours by a matrix of your own, up to 9 × 9.',
  params: {
    /** Any but `custom` takes the place of `matrix`, and is normalised. */
    preset: {
      ...choice('Preset', ['custom', ...(Object.keys(NAMED_MATRICES) as MatrixName[])]),
      neutral: 'custom' as const,
    },
    matrix: structure(matrixSchema, {
      label: 'Matrix',
      default: IDENTITY_MATRIX,
      neutral: IDENTITY_MATRIX,
      expectation: `a list of equal rows of numbers within ±${MAX_WEIGHT}, 1, 3, 5, 7 or 9 each way`,
    }),
    normalize: boolean({ label: 'Divide by the sum', default: false }),
    bias: number({ label: 'Bias', neutral: 0, range: [-1, 1], step: 0.01 }),
    edge: choice('Edge', ['clamp', 'zero', 'mirror']),
    values: choice('Values', ['encoded', 'linear']),
  },
  exemptions: {
    'preview-matches-export': 'A matrix counts in whole pixels, which a reduced picture lacks.',
    'white-stays-white': 'A matrix need not keep white white.',
  },
  adjust: (image, { preset, matrix, normalize, bias, edge, values }) =>
    mapPicture(image, values, (color) => {
      const given = preset === 'custom' ? matrix : NAMED_MATRICES[preset];
      const weights = normalize || preset !== 'custom' ? normalized(given) : given;
      const seen = weightedByAlpha(color);
      const input = edge === 'clamp' ? seen : bordered(seen, edge === 'mirror');
      const sum = weightedSum(input, matrixStencil(weights), color.extent);
      const total = totalOf(weights);
      const ofAlpha = color.channels === 4 ? total : 1;
      return finish({ color, sum }, { total, ofAlpha, bias, share: scaleOf(image) });
    }),
});
