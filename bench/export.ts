import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import sharp from 'sharp';
import { ms, times, type Finding, type Workbench } from './benchmark.ts';
import type { ExportCost } from './export-once.ts';
import { median } from './timing.ts';

type Run = readonly [contender: 'tintype' | 'sharp' | 'floor', photo: string];

async function pixelsIn(path: string): Promise<number> {
  const { width, height } = await sharp(path).metadata();
  return width * height;
}

async function exportOnce([contender, photo]: Run, scratch: string): Promise<ExportCost> {
  const output = join(scratch, `${contender}.jpg`);
  const script = join(import.meta.dirname, 'export-once.ts');
  const args = [...process.execArgv, script, contender, photo, output];
  const printed = execFileSync(process.execPath, args, { encoding: 'utf8' });
  if ((await pixelsIn(output)) !== (await pixelsIn(photo))) {
    throw new Error(`${contender} wrote the wrong size.`);
  }
  return JSON.parse(printed) as ExportCost;
}

/** Each run's median time and highest peak. They take turns. */
export async function exportCosts<Name extends string>(
  runs: Record<Name, Run>,
  rounds: number,
  scratch: string,
): Promise<Record<Name, ExportCost>> {
  const entries = Object.entries<Run>(runs).map(([name, run]) => ({
    name,
    run,
    costs: [] as ExportCost[],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { run, costs } of entries) costs.push(await exportOnce(run, scratch));
  }
  const summaries = entries.map(({ name, costs }) => [
    name,
    {
      milliseconds: median(costs.map(({ milliseconds }) => milliseconds)),
      peakBytes: Math.max(...costs.map(({ peakBytes }) => peakBytes)),
    },
  ]);
  return Object.fromEntries(summaries) as Record<Name, ExportCost>;
}

export function peakOf({ peakBytes }: ExportCost, megabytes: number): Finding {
  return {
    work: 'Peak memory of that export',
    measured: `${(peakBytes / 1e6).toFixed(0)} MB`,
    target: `at most ${megabytes} MB`,
    met: peakBytes <= megabytes * 1e6,
  };
}

/** JPEG to JPEG, decoding and encoding included. */
export async function exporting({ photo, scratch }: Workbench): Promise<Finding[]> {
  const { ours, floor, peer } = await exportCosts(
    { ours: ['tintype', photo], floor: ['floor', photo], peer: ['sharp', photo] },
    5,
    scratch,
  );
  const ratio = ours.milliseconds / floor.milliseconds;
  const megapixels = Math.round((await pixelsIn(photo)) / 1e6);
  return [
    {
      work: `Four colour filters and sharpen, ${megapixels} MP JPEG to JPEG`,
      measured: `${ms(ours.milliseconds)}, ${times(ratio)} the ${ms(floor.milliseconds)} of decoding and encoding alone; sharp ${ms(peer.milliseconds)}`,
      target: 'at most 1.6×',
      met: ratio <= 1.6,
    },
    peakOf(ours, 400),
  ];
}
