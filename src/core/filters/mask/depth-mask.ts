import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { flatMaskOver } from '../../operations/fill.ts';
import { asSocket, mapPicture } from '../../operations/picture.ts';
import { stretch } from '../../operations/resample.ts';
import type { Source } from '../../operations/source.ts';
import { defineFilter } from '../define.ts';
import { needOfSource, type ResourceKind } from '../needs.ts';
import { number } from '../parameter.ts';
import { INVERT, SHARE } from './mask-parameters.ts';

const kernel = defineKernel({
  name: 'depth_mask',
  shader: 'mask/depth-mask.metal',
  inputs: { depth: 'float' },
  uniforms: { black: uniform.float, white: uniform.float, invert: INVERT },
  returns: 'float',
});

/** Null for a photo that has none. */
export const DEPTH_MAP: ResourceKind<Source | null, undefined> = { name: 'depth-map' };

const depth = { ...SHARE, track: ['#000000', '#ffffff'] };

export const depthMask = defineFilter({
  name: 'depth-mask',
  title: 'Depth mask',
  category: 'mask',
  description:
    'The depth map of a phone’s portrait: white is near. A photo without one is near all over.',
  inputs: { image: { type: 'image' } },
  output: 'mask',
  params: {
    /** The depths from which on the mask is quite black, and quite white. */
    far: number({ ...depth, label: 'Far', default: 0 }),
    near: number({ ...depth, label: 'Near', default: 1 }),
    invert: INVERT,
  },
  needs: () => ({ depthMap: needOfSource('image', DEPTH_MAP) }),
  build({ image }, { far, near, invert }, { resources: { depthMap }, ...context }) {
    const name = !depthMap && context.fileNameAt('image');
    if (name) context.notice(`"${name}" has no depth map, so its depth mask is flat.`);
    const moved = depthMap ? context.followSource('image', depthMap) : flatMaskOver(image, 1);
    const map = asSocket(moved, 'mask');
    return mapPicture(stretch(map, image.size, image.value.extent), 'mask', (value) =>
      kernel({ depth: value }, { black: far, white: near, invert }),
    );
  },
});
