import { IDENTITY } from '../../core/color/matrix.ts';
import { asSocket, linear } from '../../core/operations/picture.ts';
import type { Lowered } from '../../core/plan/lower.ts';
import type { LoadedAssets } from '../assets.ts';
import type { RenderQueue } from '../render/render-queue.ts';
import type { FrameFeed } from './frame-feed.ts';
import { Workbench } from './workbench.ts';

/** A frame that other nodes make. `lower` gives their output at full size. */
export function wireFeed(
  queue: RenderQueue,
  lower: () => Promise<{ lowered: Lowered; assets: LoadedAssets }>,
): FrameFeed {
  return {
    describe: async () => ({ ...(await lower()).lowered.picture.size, depth: 32 }),
    async read() {
      const { lowered, assets } = await lower();
      const light = linear(asSocket(lowered.picture, 'image'));
      const pixels = await new Workbench(queue, undefined).read(light);
      const info = assets.main && { ...assets.main, warnings: assets.warnings };
      return { pixels: { ...pixels, color: { toWorking: IDENTITY } }, info };
    },
  };
}
