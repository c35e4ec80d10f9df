import { invert } from '../color/matrix.ts';
import {
  COLOR_SPACES,
  decodeTransfer,
  SRGB_CURVE,
  toWorking,
  type ProfileName,
  type TransferCurve,
} from '../color/spaces.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import type { Value } from '../kernels/value.ts';
import type { Depth } from '../pixels.ts';
import { transformColor } from './color-matrix.ts';
import { asSocket, encoded, isOpaque, mapPicture, type Picture } from './picture.ts';

/** The samples that a canvas or a file wants. */
export interface Encoding {
  readonly profile: ProfileName;
  /** In place of the profile's own, as video has. */
  readonly curve?: TransferCurve;
  /** 8 and 16 go through the profile's curve and clip; 32 stays linear and unbounded. */
  readonly depth: Depth;
  /**
   * - `always`: four channels.
   * - `if-needed`: three where the picture is opaque.
   * - `flatten`: three, over white.
   */
  readonly alpha: 'always' | 'if-needed' | 'flatten';
  /** Breaks up the bands of smooth gradients at 8 bits. What is exactly a code stays that code. */
  readonly dither?: boolean;
}

const shader = 'core/output.metal';

const flatten = defineKernel({
  name: 'flatten_on_white',
  shader,
  inputs: { color: 'float4' },
  returns: 'float4',
});

const transfer = defineKernel({
  name: 'output_transfer',
  shader,
  inputs: { color: 'float3' },
  uniforms: {
    exponent: uniform.float,
    offset: uniform.float,
    slope: uniform.float,
    knee: uniform.float,
  },
  returns: 'float3',
  channelwise: true,
});

const dither = defineKernel({
  name: 'output_dither',
  shader,
  inputs: { pixel: 'pixel', color: 'float3' },
  returns: 'float3',
});

/** The picture in the output's colours, with straight alpha, ready to be stored as samples. */
export function encodeForOutput(picture: Picture, encoding: Encoding): Value {
  const color = inProfile(picture, encoding);
  return encoding.dither && encoding.depth === 8 ? dither({ color }, {}) : color;
}

function inProfile(picture: Picture, encoding: Encoding): Value {
  const { profile, depth, alpha } = encoding;
  let image = asSocket(picture, 'image');
  if (alpha === 'flatten' && !isOpaque(image)) {
    // On encoded values, which is how browsers show the same picture on a white page.
    image = mapPicture(image, 'encoded', (color) => flatten({ color }, {}, { channels: 3 }));
  }
  const space = COLOR_SPACES[profile];
  const { curve = space.curve } = encoding;
  if (profile === 'srgb' && curve === SRGB_CURVE && depth !== 32) return encoded(image);
  const converted = mapPicture(image, 'linear', (rgb) =>
    transformColor(rgb, invert(toWorking(space))),
  );
  if (depth === 32) return converted.value;
  if (curve === SRGB_CURVE) return encoded(converted);
  const { gamma, offset, slope, knee } = curve;
  const linearKnee = decodeTransfer(knee, curve);
  return transfer(
    { color: converted.value },
    { exponent: 1 / gamma, offset, slope, knee: linearKnee },
  );
}
