import { parseHex } from '../color/hex.ts';
import { decodeTransfer } from '../color/spaces.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import { mapPicture, type Picture } from './picture.ts';

const signature = {
  shader: 'core/paint.metal',
  inputs: { share: 'float' },
  uniforms: { from: uniform.floats(4), to: uniform.floats(4) },
  returns: 'float4',
} as const;

const KERNELS = {
  working: defineKernel({ ...signature, name: 'paint_working' }),
  encoded: defineKernel({ ...signature, name: 'paint_encoded' }),
};

/** Light is right where a share is how much of a pixel is covered; a gradient looks even if encoded. */
export type Mixing = keyof typeof KERNELS;

/** A colour's four numbers, with its alpha multiplied in. */
export function premultipliedOf(hex: string, mixing: Mixing = 'working'): number[] {
  const { rgb, alpha } = parseHex(hex);
  const straight = mixing === 'working' ? rgb.map((value) => decodeTransfer(value)) : rgb;
  return [...straight.map((value) => value * alpha), alpha];
}

/** Colours a mask: `from` where it is black, and `to` where it is white. */
export function paint(mask: Picture, from: string, to: string, mixing: Mixing): Picture {
  const colors = { from: premultipliedOf(from, mixing), to: premultipliedOf(to, mixing) };
  const channels = [from, to].every((hex) => parseHex(hex).alpha === 1) ? 3 : 4;
  const painted = mapPicture(mask, 'mask', (share) =>
    KERNELS[mixing]({ share }, colors, { channels }),
  );
  return { ...painted, form: mixing };
}
