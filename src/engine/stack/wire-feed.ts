import { IDENTITY } from '../../core/color/matrix.ts';
import { asSocket, linear } from '../../core/operations/picture.ts';
import type { PhotoFile } from '../../core/picture-info.ts';
import type { Lowered } from '../../core/plan/lowered.ts';
import type { RenderQueue } from '../render/render-queue.ts';
import type { FrameFeed } from './frame-feed.ts';
import { Workbench } from './workbench.ts';

/** A frame that other nodes make. `lower` gives their output at full size. */
export function wireFeed(
  queue: RenderQueue,
  lower: () => Promise<{ lowered: Lowered; file?: PhotoFile; warnings: readonly string[] }>,
): FrameFeed {
  return {
    describe: async () => ({ ...(await lower()).lowered.picture.size, depth: 32 }),
    async read() {
      const { lowered, file, warnings } = await lower();
      const light = linear(asSocket(lowered.picture, 'image'));
      const pixels = await new Workbench(queue, undefined).read(light);
      const info = file && { ...file.info, warnings };
      return { pixels: { ...pixels, color: { toWorking: IDENTITY } }, info };
    },
  };
}
