import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Value } from '../../kernels/value.ts';
import { crossFade } from '../../operations/cross-fade.ts';
import { depthOfField } from '../../operations/depth-of-field.ts';
import { flatMaskOver } from '../../operations/fill.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { mapPicture, scaleOf } from '../../operations/picture.ts';
import { defineFilter, OPACITY } from '../define.ts';
import { ANGLE, SHARE } from '../mask/mask-parameters.ts';
import { choice, number } from '../parameter.ts';

const shader = 'blur/lens-blur.metal';

const defocusOf = defineKernel({
  name: 'lens_defocus',
  shader,
  inputs: { depth: 'float' },
  uniforms: { focus: uniform.float, sharp: uniform.float, slope: uniform.float },
  returns: 'float',
});

const glareOf = defineKernel({
  name: 'lens_glare',
  shader,
  inputs: { color: 'float3' },
  uniforms: { threshold: uniform.float },
  returns: 'float',
});

const brighten = defineKernel({
  name: 'lens_brighten',
  shader,
  inputs: { color: 'float3', glare: 'float', surround: 'float', defocus: 'float' },
  uniforms: { highlights: uniform.float, pixelSize: uniform.float },
  returns: 'float3',
});

export const lensBlur = defineFilter({
  name: 'lens-blur',
  title: 'Lens blur',
  category: 'blur',
  description:
    'Depth of field from a depth mask in which white is near. Without one, all is out of focus.',
  inputs: {
    image: { type: 'image' },
    depth: { type: 'mask', optional: true },
    mask: { type: 'mask', optional: true },
  },
  output: 'image',
  params: {
    /** Of the blur at the end of the depth scale that is further from the focus. */
    radius: number({
      label: 'Radius',
      default: 30,
      neutral: 0,
      slider: [0, 200],
      range: [0, 500],
      step: 0.1,
      unit: 'px',
    }),
    focus: number({ ...SHARE, label: 'Focus', default: 1, track: ['#000000', '#ffffff'] }),
    /** The span of depths, centred on the focus, that stays quite sharp. */
    depthRange: number({ ...SHARE, label: 'Depth range', default: 0.1 }),
    aperture: choice('Aperture', ['disc', 'bladed']),
    blades: number({ label: 'Blades', default: 6, range: [5, 11], step: 1 }),
    angle: { ...ANGLE, label: 'Blade angle', around: undefined },
    highlights: number({ ...SHARE, label: 'Highlights', default: 0.2 }),
    threshold: number({ ...SHARE, label: 'Highlight threshold', default: 0.9 }),
    opacity: OPACITY,
  },
  build({ image, depth, mask }, values) {
    const { highlights, threshold, angle } = values;
    const radius = values.radius * scaleOf(image);
    const [focus, sharp] = depth ? [values.focus, values.depthRange / 2] : [1, 0];
    const slope = radius / Math.max(Math.max(focus, 1 - focus) - sharp, 1e-6);
    const defocus = defocusOf(
      { depth: (depth ?? flatMaskOver(image, 0)).value },
      { focus, sharp, slope },
    );
    const lens = {
      far: slope * Math.max(focus - sharp, 0),
      near: slope * Math.max(1 - focus - sharp, 0),
      least: depth ? 0 : radius,
      aperture: { blades: values.aperture === 'bladed' ? Math.round(values.blades) : 0, angle },
    };

    function withHighlights(color: Value): Value {
      if (highlights === 0) return color;
      const glare = glareOf({ color }, { threshold });
      const surround = gaussian(glare, radius);
      const pixelSize = 1 / scaleOf(image);
      return brighten({ color, glare, surround, defocus }, { highlights, pixelSize });
    }

    const blurred = mapPicture(image, 'working', (color) =>
      depthOfField(withHighlights(color), defocus, lens),
    );
    return crossFade(image, blurred, mask, values.opacity);
  },
});
