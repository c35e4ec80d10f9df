// Takes a known noise out of a picture, octave by octave, with luma and colour apart.

import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Value } from '../../kernels/value.ts';
import { blockSpectrumOf, BRIGHTNESS, type Axis, type Noise } from '../../noise/profile.ts';
import { gaussian } from '../../operations/gaussian.ts';
import {
  mapPicture,
  scaleOf,
  unweighted,
  weightedByAlpha,
  type Picture,
} from '../../operations/picture.ts';
import { enlarge, halve, shrink } from '../../operations/pyramid.ts';
import { slidingDct } from './sliding-dct.ts';

const stage = { shader: 'detail/denoise.metal', uniforms: {} } as const;
const ofColor = { ...stage, inputs: { color: 'float3' } } as const;
const curve = { ...ofColor, returns: 'float3', channelwise: true } as const;
const pair = {
  ...stage,
  inputs: { first: 'float2', second: 'float2' },
  returns: 'float2',
} as const;

const level = defineKernel({ ...curve, name: 'denoise_level' });
const unlevel = defineKernel({ ...curve, name: 'denoise_unlevel' });
const lumaOf = defineKernel({ ...ofColor, name: 'denoise_luma', returns: 'float' });
const chromaOf = defineKernel({ ...ofColor, name: 'denoise_chroma', returns: 'float2' });
const minus = defineKernel({ ...pair, name: 'denoise_minus' });
const plus = defineKernel({ ...pair, name: 'denoise_plus' });

const fill = defineKernel({
  ...stage,
  name: 'denoise_fill',
  inputs: { color: 'float4', around: 'float3' },
  returns: 'float3',
});

const varianceAt = defineKernel({
  ...stage,
  name: 'denoise_variance',
  inputs: { brightness: 'float' },
  uniforms: { step: uniform.float, curve: uniform.floats(BRIGHTNESS.count) },
  returns: 'float',
});

const join = defineKernel({
  ...stage,
  name: 'denoise_join',
  inputs: { color: 'float3', tone: 'float', chroma: 'float2' },
  uniforms: { luma: uniform.float, chroma: uniform.float, steady: uniform.float },
  returns: 'float3',
  costly: true,
});

/** Noise is sought in octaves whose pixels are up to this many full-size pixels wide. */
const LARGEST_CELL = { luma: 5.6, chroma: 11.3 };

/** The blur that gives transparent pixels a colour. It reaches as far as the coarsest block. */
const FILL_SIGMA = 24;

/** The noise that an axis is taken to have, and the share of it to take away. */
export interface Removal {
  readonly noise: Noise;
  readonly share: number;
}

/** How many times its usual variance the noise has in each part of a picture, from its brightness. */
export function levelsOf(brightness: Value, { byBrightness }: Noise, white: number = 1): Value {
  return varianceAt({ brightness }, { step: BRIGHTNESS.step * white, curve: byBrightness });
}

/** Straight colour without its alpha. What cannot be seen takes the colour around, and makes no edge. */
export function filledIn(color: Value, sigma: number): Value {
  if (color.channels < 4) return color;
  const around = unweighted(gaussian(weightedByAlpha(color), sigma));
  return fill({ color, around }, {}, { channels: 3 });
}

/** A RAW file's light is cleaned along a curve that levels a sensor's noise, and the rest as encoded. */
export function removeNoise(image: Picture, removals: Readonly<Record<Axis, Removal>>): Picture {
  const scale = scaleOf(image);
  const acts = (axis: Axis): boolean => removals[axis].share > 0 && scale * LARGEST_CELL[axis] >= 1;
  if (!acts('luma') && !acts('chroma')) return image;

  const withoutNoise = (color: Value): Value => {
    const opaque = filledIn(color, FILL_SIGMA * scale);
    const noisy = { luma: lumaOf({ color: opaque }, {}), chroma: chromaOf({ color: opaque }, {}) };

    const cleaned = (axis: Axis, value: Value = noisy[axis], octave: number = 0): Value => {
      const { noise } = removals[axis];
      const fine = slidingDct(value, {
        spectrum: blockSpectrumOf(noise, scale, octave),
        levels: levelsOf(shrink(noisy.luma, octave + 2), noise, Math.sqrt(3)),
      });
      if (2 ** (octave + 1) > scale * LARGEST_CELL[axis]) return fine;
      // Blotches wider than a block are left, and the next octave finds those.
      const coarse = cleaned(axis, halve(value), octave + 1);
      const shape = { channels: value.channels };
      const change = minus({ first: coarse, second: halve(fine) }, {}, shape);
      return plus({ first: fine, second: enlarge(change, 1, value.extent) }, {}, shape);
    };
    const resultOf = (axis: Axis): Value => (acts(axis) ? cleaned(axis) : noisy[axis]);
    // A sensor's red and blue are far noisier than its green, and the grain that stays must not gain theirs.
    const steady = image.scene ? 1 - removals.luma.share : 0;
    return join(
      { color, tone: resultOf('luma'), chroma: resultOf('chroma') },
      { luma: removals.luma.share, chroma: removals.chroma.share, steady },
    );
  };
  if (!image.scene) return mapPicture(image, 'encoded', withoutNoise);
  return mapPicture(image, 'linear', (color) =>
    unlevel({ color: withoutNoise(level({ color }, {})) }, {}),
  );
}
