import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { findProgram } from '../scripts/tooling/run.js';
import { COMMAND, ms, times, type Finding, type Workbench } from './benchmark.ts';
import { colorEdits } from './edits.ts';
import { race } from './timing.ts';

/** Whole commands, from start to exit, on one JPEG. darktable is given no edits, which favours it. */
export async function exportPeers({ photo, scratch }: Workbench): Promise<Finding[]> {
  const output = join(scratch, 'peer.jpg');
  const { width, height } = await sharp(photo).metadata();
  const filters = [...colorEdits(), ['sharpen', { sigma: 1 }] as const].flatMap(
    ([type, params]) => ['-f', `${type}:${JSON.stringify(params)}`],
  );
  const magick = '-modulate 110,115,97 -brightness-contrast 0x10 -unsharp 0x1 -quality 92'.split(
    ' ',
  );
  const darktable = [
    '--core',
    '--configdir',
    join(scratch, 'darktable'),
    '--cachedir',
    join(scratch, 'darktable'),
  ];
  const peers = [
    ['ImageMagick', findProgram(['magick', '/usr/bin/convert']), [photo, ...magick, output]],
    ['darktable-cli', findProgram(['darktable-cli']), [photo, output, ...darktable]],
  ] as const;

  const running = (program: string, args: readonly string[]) => async (): Promise<void> => {
    rmSync(output, { force: true });
    execFileSync(program, args, { stdio: 'ignore' });
    const written = await sharp(output).metadata();
    if (written.width * written.height !== width * height)
      throw new Error(`${program} wrote the wrong size.`);
  };
  const ours = running(process.execPath, [COMMAND, 'render', photo, '-o', output, ...filters]);

  const findings: Finding[] = [];
  for (const [name, program, args] of peers) {
    const work = `That export as a whole command, against ${name}`;
    const time =
      program && (await race({ ours, peer: running(program, args) }, { rounds: 3, warmUp: 0 }));
    const measured = time
      ? `${ms(time.ours)}; ${name} ${ms(time.peer)}; ${times(time.peer / time.ours)} as fast`
      : 'skipped: it is not installed';
    findings.push({ work, measured });
  }
  return findings;
}
