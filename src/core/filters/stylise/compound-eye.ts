import { parseHex } from '../../color/hex.ts';
import { inPixels } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { distort, within } from '../../operations/distort.ts';
import { premultipliedOf } from '../../operations/paint.ts';
import { isOpaque, mapPicture, pixelSizeOf } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { cellSize, pigment } from '../generate/pattern-parameters.ts';
import { FRACTION, number } from '../parameter.ts';

const shader = 'stylise/compound-eye.metal';
const lattice = { center: uniform.point, size: uniform.float };

const bend = defineKernel({
  name: 'compound_eye_bend',
  shader,
  inputs: { at: 'float2' },
  uniforms: { ...lattice, bend: uniform.float },
  returns: 'float2',
});

const mount = defineKernel({
  name: 'compound_eye_mount',
  shader,
  inputs: { color: 'float4', pixel: 'pixel' },
  uniforms: {
    ...lattice,
    shading: uniform.float,
    background: uniform.floats(4),
    pixelSize: uniform.point,
  },
  returns: 'float4',
});

export const compoundEye = defineAdjustment({
  name: 'compound-eye',
  title: 'Compound eye',
  category: 'stylise',
  description: 'The picture through a honeycomb of small round lenses.',
  params: {
    size: cellSize(160),
    bend: number({ ...FRACTION, label: 'Bend', default: 0.5 }),
    shading: number({ ...FRACTION, label: 'Shading', default: 0.5 }),
    background: pigment('Background', '#000000'),
  },
  exemptions: {
    'preview-matches-export': 'The gap between two lenses is narrower than a preview’s pixel.',
  },
  adjust(image, values) {
    const all = {
      ...values,
      center: inPixels([0.5, 0.5], image.size),
      background: premultipliedOf(values.background),
      pixelSize: pixelSizeOf(image),
    };
    const bent = distort(image, {
      source: (at) => bend({ at }, all),
      // Three times the way to a cell's corner.
      reach: within(Math.sqrt(3) * values.size * values.bend),
    });
    const channels = isOpaque(bent) && parseHex(values.background).alpha === 1 ? 3 : 4;
    return mapPicture(bent, 'working', (color) => mount({ color }, all, { channels }));
  },
});
