import { execFileSync } from 'node:child_process';
import { COMMAND, ms, times, type Finding } from './benchmark.ts';
import { race } from './timing.ts';

export async function startUp(): Promise<Finding[]> {
  const node =
    (...args: string[]) =>
    async () =>
      execFileSync(process.execPath, args);
  const { ours, bare } = await race(
    { ours: node(COMMAND, '--version'), bare: node('--eval', '0') },
    { rounds: 15, warmUp: 2 },
  );
  return [
    {
      work: '`tintype --version`',
      measured: `${ms(ours)}; a bare node ${ms(bare)}; ${times(ours / bare)}`,
      target: 'at most 3×',
      met: ours <= 3 * bare,
    },
  ];
}
