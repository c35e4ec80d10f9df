import { longEdgeOf } from '../../geometry.ts';
import { table } from '../../kernels/data.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { flatMaskOver } from '../../operations/fill.ts';
import { invertMask } from '../../operations/invert-mask.ts';
import { pixelSizeOf } from '../../operations/picture.ts';
import { stretch } from '../../operations/resample.ts';
import { defineGenerator } from '../generator.ts';
import { structure } from '../parameter.ts';
import { INVERT } from './mask-parameters.ts';
import {
  BATCH,
  batchesOf,
  MAX_STROKE_POINTS,
  MAX_STROKES,
  packStrokes,
  strokesSchema,
} from './strokes.ts';

const paint = defineKernel({
  name: 'brush_mask',
  shader: 'mask/brush-mask.metal',
  inputs: { before: 'float', pixel: 'pixel', strokes: 'Table' },
  uniforms: { count: uniform.integer(1, BATCH), pixelSize: uniform.point },
  returns: 'float',
  costly: true,
  tuned: true,
});

export const brushMask = defineGenerator({
  name: 'brush-mask',
  title: 'Brush mask',
  category: 'mask',
  description:
    'Paints and erases, on black or over another mask. Strokes are kept as paths, and are sharp at any size.',
  inputs: { over: { type: 'mask', optional: true, beneath: true } },
  output: 'mask',
  params: {
    strokes: structure(strokesSchema, {
      label: 'Strokes',
      default: [],
      expectation: `a list of up to ${MAX_STROKES} strokes, each with up to ${MAX_STROKE_POINTS} points, a size, a feather and a flow`,
    }),
    invert: INVERT,
  },
  generate(canvas, { strokes, invert }, _context, { over }) {
    const { size } = canvas;
    const [across, down] = pixelSizeOf(canvas);
    const pixelSize = [across / longEdgeOf(size), down / longEdgeOf(size)] as const;
    const ground = over ? stretch(over, size, canvas.value.extent) : flatMaskOver(canvas, 0);
    const painted = batchesOf(strokes).reduce(
      (before, batch) =>
        paint(
          { before, strokes: table('Brush strokes', packStrokes(batch, size)) },
          { count: batch.length, pixelSize },
        ),
      ground.value,
    );
    return { size, form: 'mask', value: invert ? invertMask(painted) : painted };
  },
});
