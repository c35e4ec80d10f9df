// A new array for every frame of a drag makes V8 collect its whole heap every eight frames or so.

import { allocateSamples, type Depth, type Samples } from '../../core/pixels.ts';

const MAX_SPARES = 2;

const lent = new WeakSet<ArrayBufferLike>();
let spares: ArrayBufferLike[] = [];

/** An array for a frame to fill. It may still hold an earlier frame. */
export function frameSamples(depth: Depth, count: number): Samples {
  const spare = depth === 8 ? spares.find(({ byteLength }) => byteLength === count) : undefined;
  spares = spares.filter((each) => each !== spare);
  const samples = spare ? new Uint8Array(spare) : allocateSamples(depth, count);
  lent.add(samples.buffer);
  return samples;
}

/** Says that a frame's pixels will not be read again. Any other array is ignored. */
export function recycleFrame({ buffer }: ArrayBufferView): void {
  if (lent.delete(buffer)) spares = [buffer, ...spares].slice(0, MAX_SPARES);
}
