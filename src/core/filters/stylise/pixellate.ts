import { boundsOf, grow, scaleRect } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { MAX_SIDE } from '../../kernels/layout.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { sampled, type Sampled, type Value } from '../../kernels/value.ts';
import { mapPicture, pixelSizeOf } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { cellSize } from '../generate/pattern-parameters.ts';

const shader = 'stylise/pixellate.metal';

const mean = {
  shader,
  inputs: { pixel: 'pixel', image: 'Image' },
  uniforms: { span: uniform.float, end: uniform.integer(1, MAX_SIDE) },
  returns: 'float4',
} as const;
const meanAcross = defineKernel({ ...mean, name: 'pixellate_across' });
const meanDown = defineKernel({ ...mean, name: 'pixellate_down' });

const fillCells = defineKernel({
  name: 'pixellate',
  shader,
  inputs: { pixel: 'pixel', means: 'Image' },
  uniforms: { span: uniform.point },
  returns: 'float4',
});

function scaled(value: Value, across: number, down: number): Sampled {
  return sampled(value, (region) => grow(scaleRect(region, across, down), 1));
}

/** `across` and `down` are a cell's sides, in pixels of the value's grid. */
function inCells(value: Value, across: number, down: number): Value {
  const { extent } = value;
  const width = Math.ceil(extent.width / across);
  const strips = meanAcross(
    { image: scaled(value, across, 1) },
    { span: across, end: extent.width },
    { extent: { ...extent, width } },
  );
  const means = meanDown(
    { image: scaled(strips, 1, down) },
    { span: down, end: extent.height },
    { extent: boundsOf({ width, height: Math.ceil(extent.height / down) }) },
  );
  const cells = { means: scaled(means, 1 / across, 1 / down) };
  return fillCells(cells, { span: [across, down] }, { extent });
}

export const pixellate = defineAdjustment({
  name: 'pixellate',
  title: 'Pixellate',
  category: 'stylise',
  description: 'Squares, each the mean of the light that it covers.',
  params: { size: { ...cellSize(40, 400), neutral: 1 } },
  adjust(image, { size }) {
    const [across, down] = pixelSizeOf(image);
    const spans = [Math.max(size / across, 1), Math.max(size / down, 1)] as const;
    return mapPicture(image, 'working', (value) => inCells(value, ...spans));
  },
});
