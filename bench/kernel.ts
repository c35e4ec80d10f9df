import { join } from 'node:path';
import sharp from 'sharp';
import { Engine } from '../src/engine/index.ts';
import { ms, times, type Finding, type Workbench } from './benchmark.ts';
import { colorEdits, documentOf, type Edit } from './edits.ts';
import { race } from './timing.ts';

/** A channel swap at 1920 × 1080, as a built kernel and as the filter. */
export async function kernel({ photo, scratch }: Workbench): Promise<Finding[]> {
  const path = join(scratch, 'kernel.png');
  await sharp(photo).resize(1920, 1080).removeAlpha().png({ compressionLevel: 1 }).toFile(path);
  const engine = await Engine.create();
  // The exposure moves, so that no frame comes from the cache.
  const after = (round: number, edit: Edit): Promise<unknown> =>
    engine.render(documentOf(path, [...colorEdits(round).slice(0, 1), edit]));
  const { built, builtIn } = await race(
    {
      built: (round) => after(2 * round, ['kernel', { expression: 'rgb(g, b, r)' }]),
      builtIn: (round) => after(2 * round + 1, ['channel-swap', {}]),
    },
    { rounds: 21, warmUp: 3 },
  );
  await engine.close();
  return [
    {
      work: 'A built channel swap at 1080p, against the built-in one',
      measured: `${ms(built)} against ${ms(builtIn)}; ${times(built / builtIn)}`,
      target: 'at most 3×',
      met: built <= 3 * builtIn,
    },
  ];
}
