import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isInstalled, outputOf } from '../testing/programs.ts';
import { hasSampleData, samplePath } from '../testing/sample-data.ts';
import { COMMAND, ms, times, type Finding, type Workbench } from './benchmark.ts';
import { race } from './timing.ts';

const FOLDER = samplePath('stacks', 'focus_pcb');

/** Sharpness alone decides, as enfuse's manual has it for focus stacks. */
const BY_CONTRAST = [
  '--exposure-weight=0',
  '--saturation-weight=0',
  '--contrast-weight=1',
  '--hard-mask',
];

/** Whole commands, from JPEG frames to a JPEG, starting up included. */
export async function focusStack({ scratch }: Workbench): Promise<Finding[]> {
  if (!hasSampleData || !isInstalled('align_image_stack') || !isInstalled('enfuse')) {
    console.log(
      'Focus stacking is skipped: it needs the sample photos, align_image_stack and enfuse.',
    );
    return [];
  }
  const frames = readdirSync(FOLDER).map((name) => join(FOLDER, name));
  const [output, report, prefix] = ['focus.jpg', 'focus.json', 'aligned'].map((name) =>
    join(scratch, name),
  ) as [string, string, string];
  const aligned = frames.map((_, index) => `${prefix}${String(index).padStart(4, '0')}.tif`);
  const flags = ['--mode', 'focus', '--report', report, '--force', '-o', output];

  const { ours, theirs } = await race(
    {
      ours: () => outputOf(process.execPath, COMMAND, 'stack', ...frames, ...flags),
      async theirs() {
        // With -m it allows for breathing, and with -C it crops to the overlap, as we do.
        await outputOf('align_image_stack', '-m', '-C', '-a', prefix, ...frames);
        await outputOf('enfuse', ...BY_CONTRAST, '-o', join(scratch, 'enfused.jpg'), ...aligned);
      },
    },
    { rounds: 3, warmUp: 0 },
  );
  const told = JSON.parse(readFileSync(report, 'utf8')) as { frames: { used: boolean }[] };
  if (!told.frames.every(({ used }) => used)) throw new Error('Tintype left a frame out.');
  return [
    {
      work: `Align and focus-stack ${frames.length} frames of 3 MP, JPEG to JPEG`,
      measured: `${ms(ours)}; align_image_stack and enfuse ${ms(theirs)}; ${times(theirs / ours)} as fast`,
      target: 'at least 4×',
      met: theirs >= 4 * ours,
    },
  ];
}
