import type { Point, Size } from '../geometry.ts';
import { defineKernel, type ValueType } from '../kernels/kernel.ts';
import type { Value } from '../kernels/value.ts';
import type { SceneLight } from '../pixels.ts';

/** What a wire carries. */
export type SocketType = 'image' | 'mask';

/**
 * What a picture's value holds. A picture stays in the form that its last filter left it in, so a
 * run of filters on encoded colour converts once at each end.
 *
 * - `working`: linear light, premultiplied.
 * - `linear`: linear light, straight alpha.
 * - `encoded`: through the sRGB curve, straight alpha.
 * - `mask`: one channel from 0 to 1.
 */
export type Form = 'working' | 'linear' | 'encoded' | 'mask';

/** What a wire carries. Its value has three channels if it is opaque, and its extent is the grid. */
export interface Picture {
  readonly value: Value;
  readonly form: Form;
  /** At scale 1. */
  readonly size: Size;
  /** Present while it is a RAW file's linear light, in which mid-grey is 0.18, before the curve. */
  readonly scene?: (SceneLight & { readonly sourceKey: string }) | undefined;
}

function conversion(name: string, from: ValueType, to: ValueType): (value: Value) => Value {
  const shader = 'core/convert.metal';
  const channelwise = from === 'float3' && to === 'float3';
  const kernel = defineKernel({
    name,
    shader,
    inputs: { from },
    returns: to,
    channelwise,
  });
  return (value) => kernel({ from: value }, {});
}

const premultiply = conversion('to_premultiplied', 'float4', 'float4');
const unpremultiply = conversion('to_straight', 'float4', 'float4');
const encode = conversion('to_encoded', 'float3', 'float3');
const decode = conversion('to_linear', 'float3', 'float3');
const toMask = conversion('to_mask', 'float4', 'float');
const toGrey = conversion('to_grey', 'float', 'float3');
export const alphaOf = conversion('to_alpha', 'float4', 'float');

/** Straight values of any kind times their alpha, so that they can be averaged. */
export function weightedByAlpha(value: Value): Value {
  return value.channels < 4 ? value : premultiply(value);
}

export function unweighted(value: Value): Value {
  return value.channels < 4 ? value : unpremultiply(value);
}

export function isOpaque({ value }: Picture): boolean {
  return value.channels < 4;
}

export function working(picture: Picture): Value {
  if (picture.form === 'working') return picture.value;
  return weightedByAlpha(linear(picture));
}

export function linear(picture: Picture): Value {
  if (picture.form === 'encoded' || picture.form === 'mask') return decode(encoded(picture));
  return picture.form === 'working' ? unweighted(picture.value) : picture.value;
}

export function encoded(picture: Picture): Value {
  if (picture.form === 'mask') return toGrey(picture.value);
  return picture.form === 'encoded' ? picture.value : encode(linear(picture));
}

export function coverage(picture: Picture): Value {
  return picture.form === 'mask' ? picture.value : toMask(encoded(picture));
}

const IN_FORM = { working, linear, encoded, mask: coverage } as const;

/** Changes a picture's pixels in the given form, keeping its size. */
export function mapPicture(picture: Picture, form: Form, change: (value: Value) => Value): Picture {
  return { size: picture.size, form, value: change(IN_FORM[form](picture)) };
}

/** The picture as a socket of that type sees it. */
export function asSocket(picture: Picture, type: SocketType): Picture {
  if ((picture.form === 'mask') === (type === 'mask')) return picture;
  return mapPicture(picture, type === 'mask' ? 'mask' : 'encoded', (value) => value);
}

/** How many full-size pixels one pixel of the grid spans, across and down. */
export function pixelSizeOf({ size, value }: Picture): Point {
  return [size.width / value.extent.width, size.height / value.extent.height];
}

/** Multiplies a length in full-size pixels into pixels of the grid. */
export function scaleOf(picture: Picture): number {
  const [across, down] = pixelSizeOf(picture);
  // The longer side suffers least from being rounded to whole pixels.
  return 1 / (picture.size.width >= picture.size.height ? across : down);
}
