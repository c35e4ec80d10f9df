import sharp from 'sharp';
import type { FilterDescriptor } from '../src/core/filters/descriptor.ts';
import { recycleFrame } from '../src/engine/render/frame-samples.ts';
import { RenderQueue } from '../src/engine/render/render-queue.ts';
import { decode, raster } from '../testing/raster.ts';
import { ms, type Finding, type Workbench } from './benchmark.ts';
import { FULL_HD, fullHdPhoto } from './full-hd.ts';
import { race } from './timing.ts';

const ENCODING = { profile: 'srgb', depth: 8, alpha: 'always' } as const;

/** A setting is left at its default, unless the filter would then do nothing or lack a file. */
function needsExample({ params }: FilterDescriptor, name: string): boolean {
  const parameter = params[name];
  return parameter?.type !== 'number' || parameter.default === parameter.neutral;
}

/** Every filter at 1080p, slowest first, with nothing cached: measurements are taken afresh too. */
export async function filters(workbench: Workbench): Promise<Finding[]> {
  // Loading these starts a back end.
  const { backend, lowerGraph } = await import('../testing/render.ts');
  const { exampleParamsOf, graphAround, KERNEL_FILTERS } =
    await import('../testing/sample-graphs.ts');
  const bytes = await sharp(await fullHdPhoto(workbench))
    .raw()
    .toBuffer();
  const image = raster(FULL_HD.width, FULL_HD.height, (x, y) =>
    [0, 1, 2].map((channel) => decode((bytes[3 * (y * FULL_HD.width + x) + channel] ?? 0) / 255)),
  );
  const queue = new RenderQueue(backend, 2 ** 30);

  const timed: [name: string, milliseconds: number][] = [];
  for (const filter of KERNEL_FILTERS) {
    const settings = Object.entries(exampleParamsOf(filter)).filter(([name]) =>
      needsExample(filter, name),
    );
    const graph = graphAround(filter, Object.fromEntries(settings), image, { other: image });
    const frame = async (): Promise<void> =>
      recycleFrame(
        (
          await queue.render(await lowerGraph(queue, graph), {
            label: filter.name,
            encoding: ENCODING,
          })
        ).data,
      );
    timed.push([filter.name, (await race({ frame }, { rounds: 3, warmUp: 1 })).frame]);
    await queue.clear();
  }
  const lines = timed
    .toSorted(([, a], [, b]) => b - a)
    .map(([name, time]) => `${name} ${ms(time)}`);
  return [{ work: `Each filter at 1080p (${backend.status.name})`, measured: lines.join('\n  ') }];
}
