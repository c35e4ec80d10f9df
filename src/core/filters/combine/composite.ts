import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Value } from '../../kernels/value.ts';
import { crossFade } from '../../operations/cross-fade.ts';
import { mapPicture, working } from '../../operations/picture.ts';
import { defineFilter, OPACITY } from '../define.ts';
import { choice } from '../parameter.ts';
import { FIT, fitOnto } from './fit.ts';

// How much of a picture is kept where the other is clear, and where the other is opaque.
const NONE = [0, 0] as const;
const ALL = [1, 1] as const;
const INSIDE = [0, 1] as const;
const OUTSIDE = [1, 0] as const;

/** Porter and Duff, "Compositing Digital Images" (1984): the image's share, then the background's. */
const OPERATORS = {
  'source-over': [ALL, OUTSIDE],
  'source-in': [INSIDE, NONE],
  'source-out': [OUTSIDE, NONE],
  'source-atop': [INSIDE, OUTSIDE],
  'destination-over': [OUTSIDE, ALL],
  'destination-in': [NONE, INSIDE],
  'destination-out': [NONE, OUTSIDE],
  'destination-atop': [OUTSIDE, INSIDE],
  xor: [OUTSIDE, OUTSIDE],
  plus: [ALL, ALL],
  source: [ALL, NONE],
  destination: [NONE, ALL],
  clear: [NONE, NONE],
} as const;

type Operator = keyof typeof OPERATORS;

const kernel = defineKernel({
  name: 'composite',
  shader: 'combine/composite.metal',
  inputs: { image: 'float4', background: 'float4' },
  uniforms: { imageShare: uniform.point, backgroundShare: uniform.point },
  returns: 'float4',
});

/** Whether the result has no use for an alpha channel, whatever the pictures hold. */
function staysOpaque(operator: Operator, image: Value, background: Value): boolean {
  const [imageShare, backgroundShare] = OPERATORS[operator];
  const alphasOf = ({ channels }: Value): (0 | 1)[] => (channels === 4 ? [0, 1] : [1]);
  return alphasOf(image).every((a) =>
    alphasOf(background).every((b) => a * imageShare[b] + b * backgroundShare[a] >= 1),
  );
}

/** One premultiplied value laid on another. */
export function over(image: Value, background: Value): Value {
  const channels = background.channels === 4 ? 4 : 3;
  return kernel({ image, background }, { imageShare: ALL, backgroundShare: OUTSIDE }, { channels });
}

export const composite = defineFilter({
  name: 'composite',
  title: 'Composite',
  category: 'combine',
  description:
    'Joins the image (the source) and a background (the destination) by their transparency. The result has the size of the image, which a background of another size is scaled to cover.',
  inputs: {
    image: { type: 'image' },
    background: { type: 'image' },
    mask: { type: 'mask', optional: true },
  },
  output: 'image',
  fadesTo: 'background',
  params: {
    operator: choice('Operator', Object.keys(OPERATORS) as [Operator, ...Operator[]]),
    fit: FIT,
    opacity: OPACITY,
  },
  build({ image, background, mask }, { operator, fit, opacity }, context) {
    const fitted = fitOnto(image, background, fit, context, 'background');
    const under = working(fitted);
    const [imageShare, backgroundShare] = OPERATORS[operator];
    const opaque = staysOpaque(operator, image.value, under);
    const joined = mapPicture(image, 'working', (value) =>
      kernel(
        { image: value, background: under },
        { imageShare, backgroundShare },
        { channels: opaque ? 3 : 4 },
      ),
    );
    return crossFade(fitted, joined, mask, opacity);
  },
});
