import { longEdgeOf, type Size } from '../../geometry.ts';
import { table } from '../../kernels/data.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { whole } from '../../kernels/value.ts';
import { confinedTo, distort } from '../../operations/distort.ts';
import { flatMask } from '../../operations/fill.ts';
import { pixelSizeOf, type Picture } from '../../operations/picture.ts';
import { resample } from '../../operations/resample.ts';
import { defineAdjustment } from '../define.ts';
import { batchesOf, MAX_STROKE_POINTS, MAX_STROKES } from '../mask/strokes.ts';
import { FRACTION, number, structure } from '../parameter.ts';
import {
  boxOf,
  MAX_RUNS,
  packPushes,
  pushesSchema,
  RUN_LENGTH,
  SMALLEST_PUSH,
  type Push,
} from './pushes.ts';

const shader = 'distort/liquify.metal';

const push = defineKernel({
  name: 'liquify_field',
  shader,
  inputs: { pixel: 'pixel', before: 'Image', runs: 'Table' },
  uniforms: { count: uniform.integer(1, MAX_RUNS), pixelSize: uniform.point },
  returns: 'float2',
  costly: true,
  tuned: true,
});

const follow = defineKernel({
  name: 'liquify',
  shader,
  inputs: { at: 'float2', field: 'Image' },
  uniforms: { amount: uniform.float, pixelSize: uniform.point },
  returns: 'float2',
});

/** Cells along the field's long edge, at every zoom, so that zooming never redoes the strokes. */
const FIELD_EDGE = 1024;

/** How far away the pixel that each place shows lies, in full-size pixels. */
function fieldOf(strokes: readonly Push[], size: Size): Picture {
  const still = flatMask(size, Math.min(1, FIELD_EDGE / longEdgeOf(size)), 0);
  const pixelSize = pixelSizeOf(still);
  const value = batchesOf(strokes).reduce((before, batch) => {
    const runs = packPushes(batch, size);
    if (runs.length === 0) return before;
    const count = runs.length / RUN_LENGTH;
    return push(
      { before: whole(before), runs: table('Liquify strokes', runs) },
      { count, pixelSize },
    );
  }, still.value);
  return { ...still, value };
}

export const liquify = defineAdjustment({
  name: 'liquify',
  title: 'Liquify',
  category: 'distort',
  description: 'A brush that pushes pixels about like wet paint.',
  params: {
    strokes: structure(pushesSchema, {
      label: 'Strokes',
      default: [],
      neutral: [],
      expectation: `a list of up to ${MAX_STROKES} strokes, each with up to ${MAX_STROKE_POINTS} points, a size of ${SMALLEST_PUSH} or more and a flow`,
    }),
    amount: number({ ...FRACTION, label: 'Amount', default: 1 }),
  },
  adjust(image, { strokes, amount }) {
    const coarse = fieldOf(strokes, image.size);
    // Straight lines between cells would show as facets once the cells are several pixels wide.
    const { extent } = image.value;
    const isCoarse = longEdgeOf(extent) > 2 * FIELD_EDGE;
    const field = isCoarse ? { ...coarse, value: resample(coarse.value, extent) } : coarse;
    const blur = 3 * Math.max(...pixelSizeOf(coarse));
    const reaches = strokes.map((stroke) => confinedTo(boxOf(stroke, image.size, blur)));
    return distort(image, {
      source: (at, read) =>
        follow({ at, field: read(field) }, { amount, pixelSize: pixelSizeOf(field) }),
      reach: (edges) => reaches.reduceRight((shown, reach) => reach(shown), edges),
    });
  },
});
