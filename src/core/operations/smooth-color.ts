import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import { orPerPixel, type Value } from '../kernels/value.ts';
import { encoded, scaleOf, unweighted, weightedByAlpha, type Picture } from './picture.ts';
import { fromOctave, shrink } from './pyramid.ts';
import { weightedSum } from './stencil.ts';

/**
 * How far away each pass looks, in full-size pixels, and the difference of colour that it takes for
 * an edge. Together they span several of a JPEG's blocks of colour, which are 16 pixels wide.
 */
const PASSES = [
  { reach: 4, tolerance: 0.1 },
  { reach: 8, tolerance: 0.09 },
  { reach: 16, tolerance: 0.05 },
];

/** A picture that is narrower than a JPEG's block is a strip of swatches, with no noise to lose. */
const LEAST_SIDE = 8;

const stage = { shader: 'core/smooth-color.metal', returns: 'float3' } as const;

const split = defineKernel({
  ...stage,
  name: 'smooth_color_split',
  inputs: { color: 'float3' },
  cheap: true,
});

const spread = defineKernel({
  ...stage,
  name: 'smooth_color_spread',
  inputs: { own: 'float3', before: 'float3', after: 'float3' },
  uniforms: { tolerance: uniform.float },
});

const enlarge = defineKernel({
  ...stage,
  name: 'smooth_color_enlarge',
  inputs: { pixel: 'pixel', own: 'float3', cells: 'Image' },
  uniforms: { octave: uniform.integer(1, 2) },
  costly: true,
  tuned: true,
});

const COLOR = { channels: 3 } as const;

function spreadAlong(own: Value, x: number, y: number, tolerance: number): Value {
  const neighbour = (side: number): Value => weightedSum(own, [[side * x, side * y, 1]]);
  return spread({ own, before: neighbour(-1), after: neighbour(1) }, { tolerance }, COLOR);
}

/**
 * A picture's encoded colour, smoothed within its edges, for a filter that chooses pixels by their
 * colour: a pixel's own hue is mostly noise and JPEG blocks. It is a bilateral filter with holes,
 * on cells of a few pixels. It takes no setting, so it is not computed again while a slider moves.
 */
export function smoothColor(picture: Picture): Value {
  const [color, scale] = [encoded(picture), scaleOf(picture)];
  if (Math.min(picture.size.width, picture.size.height) < LEAST_SIDE) return color;
  const octave = scale > Math.SQRT1_2 ? 2 : 1;
  // In a small preview, passes that come to the same number of cells are done once.
  const passes = PASSES.map(({ reach, tolerance }) => ({
    stride: Math.round((reach * scale) / 2 ** octave),
    tolerance,
  })).filter(({ stride }, index, all) => stride > (all[index - 1]?.stride ?? 0));
  // A thumbnail's pixels are wider than the smoothing.
  if (passes.length === 0) return color;

  const own = split({ color }, {});
  const cells = passes.reduce(
    (level, { stride, tolerance }) =>
      spreadAlong(spreadAlong(level, stride, 0, tolerance), 0, stride, tolerance),
    unweighted(shrink(weightedByAlpha(own), octave)),
  );
  return orPerPixel(enlarge({ own, cells: fromOctave(cells, octave) }, { octave }, COLOR), color);
}
