import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { ms, times, type Finding, type Workbench } from './benchmark.ts';
import { commandCost, type Cost } from './process-cost.ts';

/** A folder of 12 MP JPEGs through two filters. */
export async function batch({ photo, scratch }: Workbench): Promise<Finding[]> {
  const original = join(scratch, 'batch.jpg');
  await sharp(photo).resize(4000, 3000).toFile(original);

  function costFor(count: number): Cost {
    const [from, to] = [join(scratch, `batch-${count}`), join(scratch, `batch-${count}-out`)];
    mkdirSync(from);
    for (let index = 0; index < count; index++) copyFileSync(original, join(from, `${index}.jpg`));
    const cost = commandCost(['render', from, '-o', to, '-f', 'exposure:ev=0.3', '-f', 'sharpen']);
    if (readdirSync(to).length !== count) throw new Error('The batch lost a photo.');
    return cost;
  }

  const [few, many] = [costFor(20), costFor(200)];
  return [
    {
      work: 'Peak memory of a batch of 200 photos of 12 MP, against 20',
      measured: `${many.megabytes} MB against ${few.megabytes} MB; ${times(many.megabytes / few.megabytes)}; ${ms(many.milliseconds / 200)} a photo`,
      target: 'at most 1.2×',
      met: many.megabytes <= 1.2 * few.megabytes,
    },
  ];
}
