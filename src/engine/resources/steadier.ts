import type { Pixels } from '../../core/pixels.ts';
import type { Provider } from './provider.ts';

/** In this many seconds a measurement goes about two thirds of the way to a new value. */
const TIME_CONSTANT = 1;

/** The mean change from one frame to the next, in encoded values, that is taken for a cut. */
const CUT = 0.12;

/** Frames are compared by the mean colours of this many blocks each way. */
const GRID = 4;
const SAMPLES = 32;

interface Reading {
  readonly time: number;
  readonly blocks: Float64Array;
  readonly result: unknown;
}

/** Carries measurements from one frame of a clip to the next, so that filters do not flicker. */
export class Steadier {
  readonly #latest = new Map<string, Reading>();
  #time = 0;

  advanceTo(time: number): void {
    this.#time = time;
  }

  /** `result` as it should be used. `series` is the same for the same measurement of every frame. */
  steady(
    series: string,
    follow: NonNullable<Provider['follow']>,
    pixels: Pixels,
    result: unknown,
  ): unknown {
    const [time, blocks, before] = [this.#time, blocksOf(pixels), this.#latest.get(series)];
    const steadied =
      before && distance(before.blocks, blocks) < CUT
        ? follow(before.result, result, 1 - Math.exp((before.time - time) / TIME_CONSTANT))
        : result;
    this.#latest.set(series, { time, blocks, result: steadied });
    return steadied;
  }
}

function blocksOf({ width, height, channels, depth, data }: Pixels): Float64Array {
  const blocks = new Float64Array(GRID * GRID * 3);
  const weight = (GRID / SAMPLES) ** 2 / 2 ** depth;
  const cell = (sample: number, cells: number): number =>
    Math.floor(((sample + 0.5) * cells) / SAMPLES);
  for (let row = 0; row < SAMPLES; row++) {
    for (let column = 0; column < SAMPLES; column++) {
      const from = (cell(row, height) * width + cell(column, width)) * channels;
      const to = (cell(row, GRID) * GRID + cell(column, GRID)) * 3;
      for (let channel = 0; channel < 3; channel++)
        blocks[to + channel]! += data[from + channel]! * weight;
    }
  }
  return blocks;
}

function distance(a: Float64Array, b: Float64Array): number {
  return a.reduce((sum, value, index) => sum + Math.abs(value - b[index]!), 0) / a.length;
}
