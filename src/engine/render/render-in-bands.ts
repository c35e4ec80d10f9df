import type { JobControls } from '../job.ts';
import type { Encoding } from '../../core/operations/output.ts';
import { allocateSamples, type Pixels } from '../../core/pixels.ts';
import { bandsOf } from '../../core/plan/bands.ts';
import type { Lowered } from '../../core/plan/lowered.ts';
import { plan } from '../../core/plan/plan.ts';
import type { FrameRequest, RenderQueue } from './render-queue.ts';

const LABEL = 'Export';

interface BandOptions extends JobControls, Pick<FrameRequest, 'watcher'> {
  /** Called whenever the rows above `end` are final. */
  readonly onRows?: (pixels: Pixels, end: number) => void;
}

/** Renders a whole picture a band at a time, so that memory follows the band and previews get a turn. */
export async function renderInBands(
  queue: RenderQueue,
  lowered: Lowered,
  encoding: Encoding,
  { signal, onProgress, onRows, watcher }: BandOptions = {},
): Promise<Pixels> {
  const { rect, channels, depth } = plan(lowered, { encoding }).output;
  const { width, height } = rect;
  const rowLength = width * channels;
  const data = allocateSamples(depth, rowLength * height);
  const pixels = { width, height, channels, depth, data };
  try {
    for (const region of bandsOf(rect, (band) => plan(lowered, { encoding, region: band }))) {
      signal?.throwIfAborted();
      const end = region.y + region.height;
      const into = data.subarray(region.y * rowLength, end * rowLength);
      const label = `${LABEL}, rows ${region.y} to ${end - 1}`;
      await queue.render(lowered, { label, encoding, region, into, bandOf: LABEL, watcher });
      onRows?.(pixels, end);
      onProgress?.(end / height);
    }
  } finally {
    await queue.dropSpares();
  }
  return pixels;
}
