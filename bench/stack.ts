import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { pythonWithOpenCv } from '../testing/programs.ts';
import { hasSampleData, samplePath } from '../testing/sample-data.ts';
import { ms, times, type Finding, type Workbench } from './benchmark.ts';
import { commandCost, costOf, type Cost } from './process-cost.ts';
import { median } from './timing.ts';

const ROUNDS = 3;
const BUDGET_MEGABYTES = 1500;
const FRAME = { width: 4000, height: 3000 };

const SCRIPT = join(import.meta.dirname, 'stack-opencv.py');

function tintypeCost(frames: readonly string[], output: string): Cost {
  return commandCost(['stack', ...frames, '-o', output]);
}

/** A hand-held series, aligned and median-stacked from file to file, against an OpenCV script. */
export async function stacking({ scratch }: Workbench): Promise<Finding[]> {
  const python = pythonWithOpenCv();
  if (!hasSampleData || !python) {
    console.log('Stacking is skipped: it needs the sample photos, and Python with OpenCV.');
    return [];
  }
  const folder = samplePath('stacks', 'people_handheld_12mp');
  const frames = readdirSync(folder).map((name) => join(folder, name));
  const rounds = Array.from({ length: ROUNDS }, () => [
    tintypeCost(frames, join(scratch, 'stack.jpg')),
    costOf(python, [SCRIPT, join(scratch, 'opencv.jpg'), ...frames]),
  ]);
  const typical = (contender: number, measure: keyof Cost): number =>
    median(rounds.map((round) => round[contender]![measure]));
  const [ours, theirs] = [typical(0, 'milliseconds'), typical(1, 'milliseconds')];
  const [ourPeak, theirPeak] = [typical(0, 'megabytes'), typical(1, 'megabytes')];
  return [
    {
      work: `${frames.length} hand-held frames of 12 MP, aligned and median-stacked, JPEG to JPEG`,
      measured: `${ms(ours)}; OpenCV ${ms(theirs)}; ${times(theirs / ours)} as fast`,
      target: 'at least 2.5×',
      met: theirs / ours >= 2.5,
    },
    {
      work: 'Peak memory of that stack',
      measured: `${ourPeak} MB; OpenCV ${theirPeak} MB; ${times(ourPeak / theirPeak)} as much`,
      target: 'at most a third',
      met: ourPeak <= theirPeak / 3,
    },
  ];
}

/** Memory must not follow the number of frames. They are eight views of one photo, over and over. */
export async function longStack({ largePhoto, scratch }: Workbench): Promise<Finding[]> {
  const views = Array.from({ length: 8 }, (_, index) => join(scratch, `view-${index}.jpg`));
  for (const [index, view] of views.entries()) {
    const corner = { left: 7 * index, top: 5 * ((3 * index) % views.length) };
    await sharp(largePhoto)
      .resize(FRAME.width + 100, FRAME.height + 100)
      .extract({ ...corner, ...FRAME })
      .toFile(view);
  }
  return [8, 128].map((count) => {
    const frames = Array.from({ length: count }, (_, index) => views[index % views.length]!);
    const { milliseconds, megabytes } = tintypeCost(frames, join(scratch, 'long.jpg'));
    return {
      work: `Peak memory of ${count} frames of 12 MP, aligned and median-stacked`,
      measured: `${megabytes} MB, in ${ms(milliseconds)}`,
      target: `at most ${BUDGET_MEGABYTES} MB`,
      met: megabytes <= BUDGET_MEGABYTES,
    };
  });
}
