import type { Rect } from '../geometry.ts';
import type { Channels, Depth } from '../pixels.ts';

export const BUFFER_FORMATS = ['planes', 'pixels', 'table'] as const;

/** How a buffer's bytes are arranged. `shaders/lib/buffers.metal` reads and writes all three. */
export interface Layout {
  /**
   * - `planes`: floats. Each row of the picture is one padded run for each channel.
   * - `pixels`: interleaved samples without padding, as files and canvases hold them.
   * - `table`: `rect.width` floats.
   */
  readonly format: (typeof BUFFER_FORMATS)[number];
  /** The part of the picture that the buffer holds. */
  readonly rect: Rect;
  readonly channels: Channels;
  readonly depth: Depth;
}

/** No picture is longer than this, so that positions are exact as floats. */
export const MAX_SIDE = 2 ** 23;

/** The CPU computes this many pixels at once, and may spill that far into a row's padding. */
const LANES = 16;

/** Samples from the start of one run (`planes`) or row to the start of the next. */
export function strideOf({ format, rect, channels }: Layout): number {
  if (format !== 'planes') return rect.width * channels;
  const padded = Math.ceil(rect.width / LANES) * LANES;
  // Runs a multiple of 1 KB apart would compete for the same few cache sets.
  return padded % 256 === 0 ? padded + LANES : padded;
}

export function byteLengthOf(layout: Layout): number {
  const runs = layout.rect.height * (layout.format === 'planes' ? layout.channels : 1);
  return (runs * strideOf(layout) * layout.depth) / 8;
}

/** The fields of the shaders' `Layout` struct. */
export function layoutWords(layout: Layout): number[] {
  const { x, y, width, height } = layout.rect;
  return [x, y, width, height, layout.channels, layout.depth, strideOf(layout)];
}
