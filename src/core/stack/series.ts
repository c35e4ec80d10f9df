// What a mode is given to merge, and what it gives back. The engine supplies the series.

import type { Rect, Size } from '../geometry.ts';
import type { Data } from '../kernels/data.ts';
import type { Value } from '../kernels/value.ts';
import type { Pixels } from '../pixels.ts';

/** A frame on the result's grid. Its values are recipes, good until the next frame is asked for. */
export interface LaidFrame {
  /** Its place in the series. */
  readonly index: number;
  /** Linear light in three channels. Beyond the frame's outline its edge repeats. */
  readonly color: Value;
  /** From 1 to 0 where the frame is transparent or does not reach. The reference reaches everywhere. */
  readonly coverage: Value;
}

/** Computes values, and keeps them from one frame to the next. */
export interface Workspace {
  /** Computes a value of one to four channels now. The result stands for its pixels until released. */
  hold(value: Value): Promise<Value>;
  /**
   * Holds `value` in place of `old`, whose memory it may take. It must have the same shape, and read
   * `old` at no pixel but its own.
   */
  replace(old: Value, value: Value): Promise<Value>;
  /** Lets later values reuse the memory. What is still held when the mode ends is released then. */
  release(...held: Value[]): void;
  /** A value as interleaved floats: four channels if it has four, and otherwise three. */
  read(value: Value): Promise<Pixels>;
}

/** Rows of a picture, and a value that is defined there. */
export interface Band {
  readonly region: Rect;
  readonly value: Value;
}

/** The same rows of every frame, one frame after another, as `shaders/stack/stack-rank.metal` reads them. */
export interface FrameBand {
  readonly region: Rect;
  readonly frames: Data;
}

/** The frames that are used, at least two, of which only one or two are in memory at a time. */
export interface Series extends Workspace {
  /** The extent of every frame's values, and of the result. */
  readonly grid: Size;
  /** Of the grid to the full-size result: below 1 for a draft. */
  readonly scale: number;
  readonly count: number;
  /** The index of the frame that the others are laid on. */
  readonly reference: number;
  /** Whether what moves may come from another frame: each fills the grid, and none was chosen. */
  readonly anyCanLead: boolean;
  /** The frames at `indices`, all in order by default. It throws when the work is cancelled. */
  frames(indices?: readonly number[]): AsyncIterable<LaidFrame>;
  /** The frames band by band, by way of the disk, and even in exposure if that was asked for. It takes one sweep, and the rest are for the bands. */
  bands(): AsyncIterable<FrameBand>;
  /** The light that each frame was given, in any one unit, where its file says. */
  exposures(): Promise<(number | undefined)[]>;
}

export interface Merged {
  /** Linear light in three channels, whole or from top to bottom in bands. */
  readonly image: Value | AsyncIterable<Band>;
  /** One channel from 0 to 1: the node's `depth` output. */
  readonly depth?: Value;
}

export interface Mode {
  /** How many times it goes through the frames, by which progress is reckoned. */
  readonly sweeps: number;
  /** Whether the result may be much brighter than any frame, and so must be kept as floats. */
  readonly unbounded?: boolean;
  merge(series: Series): Promise<Merged>;
}
