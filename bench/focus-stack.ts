import { execFile, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { hasSampleData, samplePath } from '../testing/sample-data.ts';
import { ms, times } from './benchmark.ts';
import type { Finding, Workbench } from './benchmark.ts';
import { race } from './timing.ts';

const TINTYPE = join(import.meta.dirname, '../bin/tintype.js');
const FOLDER = samplePath('stacks', 'focus_pcb');

/** Sharpness alone decides, as enfuse's manual has it for focus stacks. */
const BY_CONTRAST = [
  '--exposure-weight=0',
  '--saturation-weight=0',
  '--contrast-weight=1',
  '--hard-mask',
];

const run = promisify(execFile);
const isInstalled = (program: string): boolean => !spawnSync(program, ['--help']).error;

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

  const { ours, theirs } = await race(
    {
      ours: () =>
        run(process.execPath, [
          TINTYPE,
          'stack',
          ...frames,
          '--mode',
          'focus',
          '--report',
          report,
          '--force',
          '-o',
          output,
        ]),
      async theirs() {
        // With -m it allows for breathing, and with -C it crops to the overlap, as we do.
        await run('align_image_stack', ['-m', '-C', '-a', prefix, ...frames]);
        await run('enfuse', [...BY_CONTRAST, '-o', join(scratch, 'enfused.jpg'), ...aligned]);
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
