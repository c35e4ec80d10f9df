// The picture is cut into layers by how far out of focus it is. Each layer is blurred alone, on an
// octave that suits its radii, and they are laid down from far to near. So nothing spreads over
// what is in front of it, and the cost hardly grows with the radius.

import type { Point } from '../geometry.ts';
import { defineKernel, type KernelCall, type ValueType } from '../kernels/kernel.ts';
import { uniform, type Uniforms } from '../kernels/uniforms.ts';
import type { Value } from '../kernels/value.ts';
import { bokeh, type Aperture } from './bokeh.ts';
import { gaussian } from './gaussian.ts';
import { alphaOf } from './picture.ts';
import { enlarge, forHalving, halvedExtent, roundTripVariance, shrink } from './pyramid.ts';

export interface Lens {
  /** The largest radii that occur behind the focus and before it, in pixels of the grid. */
  readonly far: number;
  readonly near: number;
  /** The smallest radius that occurs. */
  readonly least: number;
  readonly aperture: Aperture;
}

/** Radii over which a pixel stops being left as it is. */
const SHARP: Point = [0.5, 1];

/** Each layer fades in over these radii, and out over the next layer's. */
const LAYERS: readonly { readonly fade: Point; readonly octave: number }[] = [
  { fade: SHARP, octave: 0 },
  { fade: [2, 3], octave: 0 },
  { fade: [6, 7.5], octave: 1 },
  { fade: [18, 23], octave: 2 },
  { fade: [50, 64], octave: 3 },
  { fade: [140, 180], octave: 4 },
];

/** No depth mask fits to the pixel, and a foreground's leftover rim would stay as a sharp outline. */
const FRINGE_SIGMA = 1.5;

const NEVER: Point = [1e6, 2e6];

/** Signed radii, as the shader takes them: negative behind the focus. */
interface Layer {
  readonly back: Point;
  readonly front: Point;
  readonly octave: number;
  readonly largest: number;
}

const shader = 'blur/depth-of-field.metal';

function stage<const I extends Record<string, ValueType>, U extends Uniforms>(
  name: string,
  inputs: I,
  returns: ValueType,
  uniforms: U,
): KernelCall<I, U> {
  return defineKernel({ name, shader, inputs, uniforms, returns });
}

const back = { back: uniform.point };
const bounds = { ...back, front: uniform.point };
const pixels = { color: 'float3', defocus: 'float' } as const;
const depths = { defocus: 'float' } as const;
const spread = { cell: uniform.float, spent: uniform.float };

const lightOf = stage('layer_light', pixels, 'float4', bounds);
const ownRadiusOf = stage('layer_own_radius', depths, 'float', bounds);
const neighboursOf = stage('layer_neighbours', depths, 'float2', bounds);
const radiusOf = stage('layer_radius', { light: 'float4', shares: 'float3' }, 'float', spread);
const neighboursAmong = stage('layer_neighbours_among', { shares: 'float2' }, 'float2', {});
const openingOf = stage('layer_opening', { layer: 'float4', neighbours: 'float2' }, 'float', {});
const foregroundOf = stage('layer_foreground', depths, 'float', {});
const revealed = stage(
  'layer_reveal',
  { ...pixels, fringe: 'float', hidden: 'float4' },
  'float3',
  back,
);
const sharpened = stage('layer_sharp', { ...pixels, sharp: 'float3' }, 'float3', back);
const covered = stage(
  'layer_cover',
  { color: 'float3', layer: 'float4', opening: 'float' },
  'float3',
  {},
);
const withAlpha = stage('layer_with_alpha', { color: 'float3', alpha: 'float' }, 'float4', {});

const halving = { shader, uniforms: bounds, tuned: true } as const;

const halfLightOf = defineKernel({
  ...halving,
  name: 'layer_half_light',
  inputs: { pixel: 'pixel', color: 'Image', defocus: 'Image' },
  returns: 'float4',
});

const halfSharesOf = defineKernel({
  ...halving,
  name: 'layer_half_shares',
  inputs: { pixel: 'pixel', defocus: 'Image' },
  returns: 'float3',
});

const OPAQUE = { channels: 3 } as const;
const WEIGHTED = { channels: 4 } as const;

const mirrored = ([from, to]: Point): Point => [-to, -from];

/** The layers before the focus, from the sharpest. */
function layersBetween(least: number, radius: number): Layer[] {
  return LAYERS.flatMap(({ fade, octave }, index) => {
    const front = LAYERS[index + 1]?.fade ?? NEVER;
    return fade[0] < radius && front[1] > least
      ? [{ back: fade, front, octave, largest: Math.min(front[1], radius) }]
      : [];
  });
}

/** `defocus` is each pixel's blur radius: negative behind the focus, and positive before it. */
export function depthOfField(color: Value, defocus: Value, lens: Lens): Value {
  const blurred = layered(color, defocus, lens);
  if (color.channels < 4) return blurred;
  // A layer's fourth channel holds its coverage, so transparency takes a turn of its own.
  const alpha = layered(alphaOf(color), defocus, lens);
  return withAlpha({ color: blurred, alpha }, {}, WEIGHTED);
}

/** A layer's light, on its octave. */
function lightOn(color: Value, defocus: Value, layer: Layer): Value {
  if (layer.octave === 0) return lightOf({ color, defocus }, layer, WEIGHTED);
  const args = { color: forHalving(color), defocus: forHalving(defocus) };
  const half = halfLightOf(args, layer, { ...WEIGHTED, extent: halvedExtent(color) });
  return shrink(half, layer.octave - 1);
}

/** On a layer's octave: its radii, and the shares of what is behind it and in front of it. */
function shapeOn(light: Value, defocus: Value, layer: Layer): [radius: Value, neighbours: Value] {
  const { octave } = layer;
  if (octave === 0) return [ownRadiusOf({ defocus }, layer), neighboursOf({ defocus }, layer)];
  const extent = halvedExtent(defocus);
  const half = halfSharesOf({ defocus: forHalving(defocus) }, layer, { extent });
  const shares = shrink(half, octave - 1);
  const scale = { cell: 2 ** octave, spent: roundTripVariance(octave) };
  return [radiusOf({ light, shares }, scale), neighboursAmong({ shares }, {})];
}

function nearby(value: Value, { octave, largest }: Layer): Value {
  return gaussian(value, (0.4 * largest) / 2 ** octave);
}

function layered(sharp: Value, defocus: Value, { far, near, least, aperture }: Lens): Value {
  const restore = (value: Value, octave: number): Value => enlarge(value, octave, sharp.extent);

  function cover(color: Value, layer: Layer, shape: Aperture): Value {
    const { octave, largest } = layer;
    const light = lightOn(sharp, defocus, layer);
    const [radius, shares] = shapeOn(light, defocus, layer);
    const blurred = bokeh(light, radius, largest / 2 ** octave, shape);
    const neighbours = nearby(shares, layer);
    const opening = restore(openingOf({ layer: blurred, neighbours }, {}), octave);
    return covered({ color, layer: restore(blurred, octave), opening }, {}, OPAQUE);
  }

  let color = sharp;
  for (const layer of layersBetween(least, far).reverse()) {
    const behind = { ...layer, back: mirrored(layer.front), front: mirrored(layer.back) };
    color = cover(color, behind, aperture);
  }
  color = sharpened({ color, defocus, sharp }, { back: mirrored(SHARP) }, OPAQUE);
  const fringe = gaussian(foregroundOf({ defocus }, {}), FRINGE_SIGMA);
  for (const layer of layersBetween(least, near)) {
    // A blurred edge shows what it hid, which is guessed from what lies behind it close by.
    const behind = lightOn(sharp, defocus, { ...layer, back: mirrored(NEVER), front: layer.back });
    const hidden = restore(nearby(behind, layer), layer.octave);
    const whole = revealed({ color, defocus, fringe, hidden }, layer, OPAQUE);
    // Rays cross at the focus, so before it the aperture is seen upside down.
    color = cover(whole, layer, { ...aperture, angle: aperture.angle + 180 });
  }
  return color;
}
