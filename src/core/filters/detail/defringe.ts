import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { extremeWithin } from '../../operations/morphology.ts';
import { mapPicture, scaleOf } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { FRACTION, number } from '../parameter.ts';

const shader = 'detail/defringe.metal';
const hues = { purple: uniform.floats(4), green: uniform.floats(4) };

const labOf = defineKernel({
  name: 'defringe_lab',
  shader,
  inputs: { color: 'float4' },
  returns: 'float4',
});

const tintsOf = defineKernel({
  name: 'defringe_tints',
  shader,
  inputs: { lab: 'float4' },
  uniforms: hues,
  returns: 'float4',
});

const turn = defineKernel({
  name: 'defringe_turn',
  shader,
  inputs: { least: 'float4' },
  returns: 'float4',
});

const find = defineKernel({
  name: 'defringe_find',
  shader,
  inputs: { lab: 'float4', nearby: 'float4' },
  uniforms: { ...hues, contrast: uniform.float },
  returns: 'float4',
});

const unfringed = defineKernel({
  name: 'defringe_unfringed',
  shader,
  inputs: { lab: 'float4', found: 'float4' },
  returns: 'float4',
});

const recolor = defineKernel({
  name: 'defringe',
  shader,
  inputs: { color: 'float4', lab: 'float4', found: 'float4', surroundings: 'float4' },
  uniforms: { purple: uniform.float, green: uniform.float },
  returns: 'float4',
});

/** Hues count in full as far as `reach` degrees to either side, and fade over 20 more. */
function bandOf(hue: number, reach: number): number[] {
  return [hue, hue - 90, reach + 20, reach].map((degrees) => Math.cos((degrees * Math.PI) / 180));
}

export const defringe = defineAdjustment({
  name: 'defringe',
  title: 'Defringe',
  category: 'blur',
  stage: 'fringes',
  description:
    'Removes the purple and green lines beside highlights, and spares things that really are those colours.',
  params: {
    purple: number({ ...FRACTION, label: 'Purple', default: 1, neutral: 0 }),
    green: number({ ...FRACTION, label: 'Green', default: 1, neutral: 0 }),
    /** Colour that is broader than this belongs to the scene. */
    width: number({
      label: 'Widest fringe',
      default: 8,
      range: [1, 60],
      slider: [1, 30],
      step: 1,
      unit: 'px',
    }),
    /** The least difference in Oklab lightness across an edge that has fringes. */
    threshold: number({ ...FRACTION, label: 'Edge contrast', default: 0.3, range: [0.05, 1] }),
    // In Oklab.
    purpleHue: number({
      label: 'Purple hue',
      default: 315,
      range: [260, 360],
      step: 1,
      track: ['#4f7bd9', '#a45fd0', '#d9538c'],
    }),
    greenHue: number({
      label: 'Green hue',
      default: 165,
      range: [110, 210],
      step: 1,
      track: ['#b0b030', '#3cb878', '#30b4c8'],
    }),
  },
  adjust: (image, { purple, green, width, threshold, purpleHue, greenHue }) =>
    mapPicture(image, 'working', (color) => {
      const radius = (width * scaleOf(image)) / 2;
      // Green's is the narrower, to keep clear of leaves.
      const bands = { purple: bandOf(purpleHue, 35), green: bandOf(greenHue, 20) };
      const lab = labOf({ color }, {}, { channels: 4 });
      const least = extremeWithin(tintsOf({ lab }, bands), 'smallest', radius, 'square');
      // Further than the first search, so that a petal's tip counts as part of the petal.
      const nearby = extremeWithin(turn({ least }, {}), 'largest', 2 * radius, 'square');
      const found = find({ lab, nearby }, { ...bands, contrast: threshold });
      const surroundings = gaussian(unfringed({ lab, found }, {}), radius);
      return recolor({ color, lab, found, surroundings }, { purple, green });
    }),
});
