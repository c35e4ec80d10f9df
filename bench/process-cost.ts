import { execFileSync } from 'node:child_process';
import { COMMAND } from './benchmark.ts';

const PRINT_PEAK = `
  import { peakBytes } from ${JSON.stringify(new URL('peak-memory.js', import.meta.url))};
  process.on('exit', () => console.log(peakBytes()));`;

export interface Cost {
  readonly milliseconds: number;
  readonly megabytes: number;
}

/** A whole process, from start to exit, which prints its peak memory. */
export function costOf(program: string, args: readonly string[]): Cost {
  const start = performance.now();
  const bytes = Number(execFileSync(program, args, { encoding: 'utf8' }));
  return { milliseconds: performance.now() - start, megabytes: Math.round(bytes / 1e6) };
}

export function commandCost(args: readonly string[]): Cost {
  const command = [COMMAND, ...args, '--force', '--quiet'];
  return costOf(process.execPath, [
    '--import',
    `data:text/javascript,${encodeURIComponent(PRINT_PEAK)}`,
    ...command,
  ]);
}
