import { clamp } from '../../core/geometry.ts';
import { pixelData } from '../../core/kernels/data.ts';
import { allocateSamples, type Samples } from '../../core/pixels.ts';
import { kept, type KeptDepth } from '../../core/stack/codes.ts';
import type { FrameBand, Series } from '../../core/stack/series.ts';
import { ScratchFile } from './scratch-file.ts';
import type { Workbench } from './workbench.ts';

/** What one band takes, unless a single row of every frame is more. */
const BAND_BYTES = 16 * 2 ** 20;

/** A frame is laid about this many pixels at a time. */
const SLAB_PIXELS = 2 ** 20;

let bandCount = 0;

/**
 * Turns a series of frames into a series of bands. Each frame is laid once and dealt out into a
 * scratch file, in which all the frames of one band lie together.
 */
export async function* frameBandsOf(
  series: Pick<Series, 'grid' | 'count' | 'frames'>,
  bench: Workbench,
  depth: KeptDepth,
): AsyncGenerator<FrameBand> {
  const { grid, count } = series;
  const { width, height } = grid;
  const rowLength = 3 * width;
  const rowBytes = (rowLength * depth) / 8;
  const rows = clamp(Math.floor(BAND_BYTES / (count * rowBytes)), 1, height);
  const slabRows = Math.min(height, rows * Math.ceil(SLAB_PIXELS / (rows * width)));
  const file = await ScratchFile.create(count * height * rowBytes);

  // The disk works on one buffer while the back end works on the other.
  const pairOf = (length: number): Samples[] => [0, 1].map(() => allocateSamples(depth, length));
  let disk: Promise<unknown> = Promise.resolve();
  const begin = (work: Promise<unknown>): void => {
    disk = work;
    // Its failure is reported when it is waited for.
    work.catch(() => {});
  };

  try {
    const slabs = pairOf(slabRows * rowLength);
    for await (const { index, color, coverage } of series.frames()) {
      const value = kept(color, depth, coverage);
      for (const [top, tall] of cut(height, slabRows)) {
        const slab = slabs.reverse()[0]!.subarray(0, tall * rowLength);
        await bench.store(value, depth, slab, { x: 0, y: top, width, height: tall });
        await disk;
        const deal = async (): Promise<void> => {
          for (const [y, band] of cut(tall, rows)) {
            const piece = slab.subarray(y * rowLength, (y + band) * rowLength);
            await file.write(piece, ((top + y) * count + index * band) * rowBytes);
          }
        };
        begin(deal());
      }
    }
    await disk;

    const buffers = pairOf(count * rows * rowLength);
    const bands = cut(height, rows).map(([y, band], turn) => ({
      region: { x: 0, y, width, height: band },
      data: buffers[turn % 2]!.subarray(0, count * band * rowLength),
    }));
    const fetch = (band: (typeof bands)[number] | undefined): void =>
      band && begin(file.read(band.data, band.region.y * count * rowBytes));
    fetch(bands[0]);
    for (const [turn, { region, data }] of bands.entries()) {
      await disk;
      fetch(bands[turn + 1]);
      const pixels = { width, height: count * region.height, channels: 3, depth, data } as const;
      yield { region, frames: pixelData('Frames', `band ${bandCount++}`, pixels) };
    }
  } finally {
    await disk.catch(() => {});
    // Giving the room back can take as long as encoding the result, so nothing waits for it.
    file.close().catch(() => {});
  }
}

function cut(length: number, piece: number): [start: number, length: number][] {
  return Array.from({ length: Math.ceil(length / piece) }, (_, index) => [
    index * piece,
    Math.min(piece, length - index * piece),
  ]);
}
