// A hot pixel is one photosite that reads far too bright. A lens spreads every real point of light
// over its neighbours in all three colours, and demosaicing spreads a hot pixel in one colour at most.

import { perChannel } from '../color/channels.ts';
import type { Rect } from '../geometry.ts';
import type { Pixels } from '../pixels.ts';

/** How far from a pixel the search looks. */
export const HOT_PIXEL_REACH = 4;

/** Spots that stand out less than this are never taken for hot. */
export const LEAST_PROMINENCE = 1.3;

/** A pixel, and the light to add to it. */
export type Mend = readonly [x: number, y: number, red: number, green: number, blue: number];

export interface HotPixel {
  /** How far it stands above its surroundings, over how much those vary. */
  readonly prominence: number;
  readonly mends: readonly Mend[];
}

/** Of a spot's height: the white light that its neighbours may hold, and the glow just beyond them. */
const MOST = { halo: 0.025, glow: 0.04 };

/** In square roots of light: the least that surroundings are taken to vary. */
const LEAST_SPREAD = 0.03;

type Offsets = readonly (readonly [x: number, y: number])[];

function ringOf(distance: number): Offsets {
  const side = Array.from({ length: 2 * distance + 1 }, (_, at) => at - distance);
  return side
    .flatMap((y) => side.map((x) => [x, y] as const))
    .filter(([x, y]) => Math.max(Math.abs(x), Math.abs(y)) === distance);
}

const [NEIGHBOURS, SURROUND, BEYOND] = [ringOf(1), ringOf(2), ringOf(HOT_PIXEL_REACH)];
const NEAREST_SURROUND = SURROUND.filter(([x, y]) => x === 0 || y === 0);

/** Added to light, so that its root is not steep in the noise of black. */
const BLACK = 0.002;

/** A sensor's noise is about as strong at every brightness of this. */
const root = (light: number): number => Math.sqrt(Math.max(light, 0) + BLACK);

/** One channel of the ring two pixels out, which a hot pixel does not reach. */
type Surround = Readonly<Record<'least' | 'most' | 'mean', number>>;

function prominenceOf(light: number, { least, most, mean }: Surround): number {
  return (root(light) - root(mean)) / Math.max(root(most) - root(least), LEAST_SPREAD);
}

/** Judges the pixel whose samples begin at `at`. Its mends are placed as if it were at `x` and `y`. */
function inspect(pixels: Pixels, at: number, x: number, y: number): HotPixel | undefined {
  const { data, width, channels } = pixels;
  const read = (dx: number, dy: number, channel: number): number =>
    data[at + channels * (dy * width + dx) + channel]!;
  const meanOver = (offsets: Offsets, channel: number): number =>
    offsets.reduce((sum, [dx, dy]) => sum + read(dx, dy, channel), 0) / offsets.length;

  const surround = perChannel((channel) => {
    const all = SURROUND.map(([dx, dy]) => read(dx, dy, channel));
    return { least: Math.min(...all), most: Math.max(...all), mean: meanOver(SURROUND, channel) };
  });
  const heights = surround.map(({ mean }, channel) => read(0, 0, channel) - mean);
  const height = Math.max(...heights);
  const hottest = heights.indexOf(height);
  const peak = read(0, 0, hottest);
  const prominence = prominenceOf(peak, surround[hottest]!);
  if (prominence < LEAST_PROMINENCE) return undefined;

  const halo = Math.min(
    ...surround.map((each, channel) => meanOver(NEIGHBOURS, channel) - each.mean),
  );
  const glow = meanOver(NEAREST_SURROUND, hottest) - meanOver(BEYOND, hottest);
  const isPeak = NEIGHBOURS.every(([dx, dy]) => read(dx, dy, hottest) < peak);
  const isOpaque =
    channels < 4 || [...NEIGHBOURS, ...SURROUND].every(([dx, dy]) => read(dx, dy, 3) === 1);
  if (!isPeak || !isOpaque || halo > MOST.halo * height || glow > MOST.glow * height)
    return undefined;

  // Neighbours that it has not spoilt keep their detail.
  const isSpoilt = (dx: number, dy: number): boolean =>
    surround.some(
      (each, channel) => read(dx, dy, channel) > each.most || read(dx, dy, channel) < each.least,
    );
  const mends = [[0, 0] as const, ...NEIGHBOURS]
    .filter(([dx, dy]) => isSpoilt(dx, dy))
    .map(([dx, dy]): Mend => [
      x + dx,
      y + dy,
      ...perChannel((channel) => surround[channel].mean - read(dx, dy, channel)),
    ]);
  return { prominence, mends };
}

/**
 * The first sample from `start` that may be prominent enough, or else `end`. It looks at only
 * eight of the surround, and nearly every sample fails at the first two, which take no root.
 */
function nextCandidate(
  data: Float32Array,
  start: number,
  end: number,
  across: number,
  down: number,
): number {
  const leastRise = (2 * LEAST_PROMINENCE * LEAST_SPREAD) ** 2;
  for (let at = start; at < end; at++) {
    const own = data[at]!;
    const left = data[at - across]!;
    const right = data[at + across]!;
    const rise = own - 0.5 * (left + right);
    if (rise * Math.abs(rise) < leastRise * (Math.abs(own - rise) + BLACK)) continue;
    let least = Math.min(left, right);
    let most = Math.max(left, right);
    for (let side = -across; side <= across && own - most > 0.5 * (most - least); side += across) {
      least = Math.min(least, data[at + side - down]!, data[at + side + down]!);
      most = Math.max(most, data[at + side - down]!, data[at + side + down]!);
    }
    if (
      own - most > 0.5 * (most - least) &&
      prominenceOf(own, { least, most, mean: (least + most) / 2 }) > LEAST_PROMINENCE
    )
      return at;
  }
  return end;
}

/**
 * The hot pixels among floats of linear light that cover `region` of a picture, leaving out a border
 * of `HOT_PIXEL_REACH`.
 */
export function findHotPixels(pixels: Pixels, region: Rect): HotPixel[] {
  const { width, height, channels } = pixels;
  const data = pixels.data as Float32Array;
  const [across, down] = [2 * channels, 2 * channels * width];
  const found: HotPixel[] = [];
  for (let y = HOT_PIXEL_REACH; y < height - HOT_PIXEL_REACH; y++) {
    const end = channels * ((y + 1) * width - HOT_PIXEL_REACH);
    let at = channels * (y * width + HOT_PIXEL_REACH);
    while ((at = nextCandidate(data, at, end, across, down)) < end) {
      const pixel = Math.floor(at / channels);
      const spot = inspect(pixels, channels * pixel, region.x + (pixel % width), region.y + y);
      if (spot) found.push(spot);
      at = channels * (pixel + 1);
    }
  }
  return found;
}
