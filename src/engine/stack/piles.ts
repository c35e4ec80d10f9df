import { clamp } from '../../core/geometry.ts';
import { pixelData } from '../../core/kernels/data.ts';
import { allocateSamples } from '../../core/pixels.ts';
import { kept } from '../../core/stack/codes.ts';
import type { KeptDepth } from '../../core/stack/codes.ts';
import type { Pile, Series } from '../../core/stack/series.ts';
import { ScratchFile } from './scratch-file.ts';
import type { Workbench } from './workbench.ts';

/** What one pile takes, unless a single row of every frame is more. */
const PILE_BYTES = 16 * 2 ** 20;

/** A frame is laid about this many pixels at a time. */
const SLAB_PIXELS = 2 ** 20;

let pileCount = 0;

/**
 * Turns a series of frames into a series of bands. Each frame is laid once and dealt out into a
 * scratch file, in which all the frames of one band lie together.
 */
export async function* pilesOf(
  series: Pick<Series, 'grid' | 'count' | 'frames'>,
  bench: Workbench,
  depth: KeptDepth,
): AsyncGenerator<Pile> {
  const { grid, count } = series;
  const { width, height } = grid;
  const rowLength = 3 * width;
  const rowBytes = (rowLength * depth) / 8;
  const rows = clamp(Math.floor(PILE_BYTES / (count * rowBytes)), 1, height);
  const slabRows = Math.min(height, rows * Math.ceil(SLAB_PIXELS / (rows * width)));
  const file = await ScratchFile.create(count * height * rowBytes);

  try {
    const slab = allocateSamples(depth, slabRows * rowLength);
    for await (const { index, color, coverage } of series.frames()) {
      const value = kept(color, depth, coverage);
      for (const [top, tall] of cut(height, slabRows)) {
        const region = { x: 0, y: top, width, height: tall };
        await bench.store(value, depth, slab.subarray(0, tall * rowLength), region);
        const writes = cut(tall, rows).map(([y, band]) =>
          file.write(
            slab.subarray(y * rowLength, (y + band) * rowLength),
            ((top + y) * count + index * band) * rowBytes,
          ),
        );
        await Promise.all(writes);
      }
    }

    const samples = allocateSamples(depth, count * rows * rowLength);
    for (const [y, band] of cut(height, rows)) {
      const data = samples.subarray(0, count * band * rowLength);
      await file.read(data, y * count * rowBytes);
      const pixels = { width, height: count * band, channels: 3, depth, data } as const;
      const pile = pixelData('Frames', `pile ${pileCount++}`, pixels);
      yield { region: { x: 0, y, width, height: band }, pile };
    }
  } finally {
    await file.close();
  }
}

function cut(length: number, piece: number): [start: number, length: number][] {
  return Array.from({ length: Math.ceil(length / piece) }, (_, index) => [
    index * piece,
    Math.min(piece, length - index * piece),
  ]);
}
