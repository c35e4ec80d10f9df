// How much small squares of a picture vary in each band: all that measuring noise needs of pixels.

import { BLOCK } from '../kernels/kernel.ts';
import type { Pixels } from '../pixels.ts';
import { BANDS, COSINES } from './profile.ts';

/** A patch's side. It is one block of the coarsest octave that is measured. */
export const PATCH = 4 * BLOCK;

export interface Patch {
  readonly brightness: number;
  /** The mean power of a coefficient in each of `BANDS`. White noise has its variance in all. */
  readonly luma: readonly number[];
  readonly chroma: readonly number[];
  /** The fine power of luma in the quietest of its blocks, and in their mean. */
  readonly quietest: number;
  readonly mean: number;
}

/** The least distance from a block's first coefficient of each of the finest bands. */
const RINGS = [7, 4.6, 2.9, 1.1];
const LAST_RING = RINGS.length - 1;

/** The mean and the two slopes are in no ring, since a smooth gradient fills them. */
const RING_OF = Int8Array.from({ length: BLOCK * BLOCK }, (_, at) =>
  RINGS.findIndex((least) => Math.hypot(at % BLOCK, Math.floor(at / BLOCK)) >= least),
);
const RING_SIZES = RINGS.map((_, ring) => RING_OF.filter((each) => each === ring).length);
const WEIGHTS = Float64Array.from(COSINES.flat());

/** As `levelled` in shaders/lib/levelled.metal. */
function levelled(light: number): number {
  return Math.sign(light) * 1.4 * (Math.sqrt(Math.abs(light) + 0.02) - Math.sqrt(0.02));
}

/** A patch as the denoiser's three opponent axes, or undefined if any of it is transparent. */
function axesOf(pixels: Pixels, left: number, top: number) {
  const { data, width, channels } = pixels;
  const curve = pixels.depth === 32 ? levelled : (code: number): number => code / 65535;
  const plane = (): Float64Array => new Float64Array(PATCH * PATCH);
  const axes = [plane(), plane(), plane()] as const;
  for (let at = 0; at < PATCH * PATCH; at++) {
    const from = channels * ((top + Math.floor(at / PATCH)) * width + left + (at % PATCH));
    if (channels === 4 && data[from + 3] === 0) return undefined;
    const red = curve(data[from]!);
    const green = curve(data[from + 1]!);
    const blue = curve(data[from + 2]!);
    axes[0][at] = (red + green + blue) / Math.sqrt(3);
    axes[1][at] = (red - blue) / Math.SQRT2;
    axes[2][at] = (red - 2 * green + blue) / Math.sqrt(6);
  }
  return axes;
}

/** The DCT of each row of a block whose rows are `stride` apart, written as a column of `into`. */
function transformRows(
  from: Float64Array,
  corner: number,
  stride: number,
  into: Float64Array,
): void {
  for (let row = 0; row < BLOCK; row++) {
    const at = corner + row * stride;
    // Even cosines are the same either side of the middle, and odd ones opposite.
    for (let odd = 0; odd < 2; odd++) {
      const sign = 1 - 2 * odd;
      const a = from[at]! + sign * from[at + 7]!;
      const b = from[at + 1]! + sign * from[at + 6]!;
      const c = from[at + 2]! + sign * from[at + 5]!;
      const d = from[at + 3]! + sign * from[at + 4]!;
      for (let wave = odd * BLOCK; wave < BLOCK * BLOCK; wave += 2 * BLOCK) {
        into[wave + row] =
          a * WEIGHTS[wave]! +
          b * WEIGHTS[wave + 1]! +
          c * WEIGHTS[wave + 2]! +
          d * WEIGHTS[wave + 3]!;
      }
    }
  }
}

const [HALF_DONE, WAVES] = [new Float64Array(BLOCK * BLOCK), new Float64Array(BLOCK * BLOCK)];

/** Each block's mean power in each ring. */
function ringPowersOf(plane: Float64Array, side: number): number[][] {
  const blocks: number[][] = [];
  for (let top = 0; top < side; top += BLOCK) {
    for (let left = 0; left < side; left += BLOCK) {
      transformRows(plane, top * side + left, side, HALF_DONE);
      transformRows(HALF_DONE, 0, BLOCK, WAVES);
      const powers = RINGS.map(() => 0);
      for (let at = 0; at < WAVES.length; at++) {
        const ring = RING_OF[at]!;
        if (ring >= 0) powers[ring]! += (WAVES[at]! * WAVES[at]!) / RING_SIZES[ring]!;
      }
      blocks.push(powers);
    }
  }
  return blocks;
}

/** Half as wide, and scaled so that white noise is as strong as it was. */
function halved(plane: Float64Array, side: number): Float64Array {
  const half = new Float64Array(plane.length / 4);
  for (let at = 0; at < half.length; at++) {
    const from = 4 * at - 2 * (at % (side / 2));
    half[at] =
      (plane[from]! + plane[from + 1]! + plane[from + side]! + plane[from + side + 1]!) / 2;
  }
  return half;
}

export function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The finest octave gives a band for each ring, and each coarser one the next band. */
function bandsOf(plane: Float64Array): { bands: number[]; blocks: number[][] } {
  const inRing = (blocks: number[][], ring: number): number =>
    meanOf(blocks.map((block) => block[ring]!));
  const blocks = ringPowersOf(plane, PATCH);
  const bands = RINGS.map((_, ring) => inRing(blocks, ring));
  for (let side = PATCH, octave = plane; bands.length < BANDS.length; side /= 2) {
    octave = halved(octave, side);
    bands.push(inRing(ringPowersOf(octave, side / 2), LAST_RING));
  }
  return { bands, blocks };
}

/** The opaque patches of full-size pixels: floats of a RAW file's light, or else 16-bit sRGB. */
export function patchesOf(pixels: Pixels): Patch[] {
  const patches: Patch[] = [];
  for (let top = 0; top + PATCH <= pixels.height; top += PATCH) {
    for (let left = 0; left + PATCH <= pixels.width; left += PATCH) {
      const axes = axesOf(pixels, left, top);
      if (!axes) continue;
      const [luma, warm, green] = [bandsOf(axes[0]), bandsOf(axes[1]), bandsOf(axes[2])];
      const fine = luma.blocks.map((rings) => meanOf(rings.slice(0, LAST_RING)));
      patches.push({
        brightness: axes[0].reduce((sum, tone) => sum + tone) / (Math.sqrt(3) * PATCH * PATCH),
        luma: luma.bands,
        chroma: warm.bands.map((power, band) => (power + green.bands[band]!) / 2),
        quietest: Math.min(...fine),
        mean: meanOf(fine),
      });
    }
  }
  return patches;
}
