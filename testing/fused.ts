// Merges frames that are held in memory, and already in place.

import { IDENTITY as SAME_PRIMARIES } from '../src/core/color/matrix.ts';
import { boundsOf } from '../src/core/geometry.ts';
import { IDENTITY } from '../src/core/homography.ts';
import type { SourcePixels } from '../src/core/pixels.ts';
import type { Mode } from '../src/core/stack/series.ts';
import type { DecodedPicture } from '../src/engine/codecs/decode.ts';
import { RenderQueue } from '../src/engine/render/render-queue.ts';
import { mergeFrames, type FedFrame } from '../src/engine/stack/merge-frames.ts';
import { raster, type Raster } from './raster.ts';
import { backend } from './render.ts';

export interface Fused {
  readonly image: Raster;
  /** A grey whose encoded value is the mask. */
  readonly depth: Raster | undefined;
}

/** The first frame is the reference. */
export async function fused(
  mode: Mode,
  pictures: readonly Raster[],
  {
    exposures = [],
    referenceIsChosen = false,
  }: { readonly exposures?: readonly number[]; readonly referenceIsChosen?: boolean } = {},
): Promise<Fused> {
  const frames = pictures.map(({ width, height, data }, index): FedFrame => {
    const shape = { width, height, channels: 4, depth: 32 } as const;
    const pixels = {
      ...shape,
      data: Float32Array.from(data),
      color: { toWorking: SAME_PRIMARIES },
    };
    const feed = {
      describe: async () => shape,
      read: async () => ({ pixels }) as DecodedPicture,
      exposure: async () => exposures[index],
    };
    return { width, height, name: 'frame', isReference: index === 0, homography: IDENTITY, feed };
  });
  const request = {
    mode,
    frames,
    region: boundsOf(frames[0]!),
    filled: true,
    scale: 1,
    referenceIsChosen,
  };
  const { image, depth } = await mergeFrames(new RenderQueue(backend, 2 ** 26), request);
  return { image: rasterOf(image), depth: depth && rasterOf(depth) };
}

function rasterOf({ width, height, channels, data, color: { curves } }: SourcePixels): Raster {
  return raster(width, height, (x, y) => {
    const at = (y * width + x) * channels;
    return Array.from(data.subarray(at, at + 3), (sample) => curves?.[sample] ?? sample);
  });
}
