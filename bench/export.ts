import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import sharp from 'sharp';
import { ms, times } from './benchmark.ts';
import type { Finding, Workbench } from './benchmark.ts';
import type { ExportCost } from './export-once.ts';
import { median } from './timing.ts';

const ROUNDS = 5;

/** JPEG to JPEG, decoding and encoding included. */
export async function exporting({ photo, scratch }: Workbench): Promise<Finding[]> {
  const original = await sharp(photo).metadata();
  const once = async (contender: string): Promise<ExportCost> => {
    const output = join(scratch, `${contender}.jpg`);
    const args = [
      ...process.execArgv,
      join(import.meta.dirname, 'export-once.ts'),
      contender,
      photo,
      output,
    ];
    const cost = JSON.parse(
      execFileSync(process.execPath, args, { encoding: 'utf8' }),
    ) as ExportCost;
    const { width, height } = await sharp(output).metadata();
    if (width * height !== original.width * original.height)
      throw new Error(`${contender} wrote the wrong size.`);
    return cost;
  };

  const rounds: (readonly [ours: ExportCost, sharp: ExportCost])[] = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push([await once('tintype'), await once('sharp')]);
  const ours = median(rounds.map(([{ milliseconds }]) => milliseconds));
  const theirs = median(rounds.map(([, { milliseconds }]) => milliseconds));
  const peak = Math.max(...rounds.map(([{ peakBytes }]) => peakBytes)) / 1e6;
  const megapixels = Math.round((original.width * original.height) / 1e6);
  return [
    {
      work: `Those four and sharpen, ${megapixels} MP JPEG to JPEG`,
      measured: `${ms(ours)}; sharp ${ms(theirs)}; ${times(theirs / ours)} as fast`,
      target: 'at least 1×',
      met: ours <= theirs,
    },
    {
      work: 'Peak memory of that export',
      measured: `${peak.toFixed(0)} MB`,
      target: 'at most 600 MB',
      met: peak <= 600,
    },
  ];
}
