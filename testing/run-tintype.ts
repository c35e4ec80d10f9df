import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const COMMAND = fileURLToPath(new URL('../bin/tintype.js', import.meta.url));

export interface Outcome {
  readonly status: number | null;
  readonly signal: NodeJS.Signals | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs the built command in `folder`. A string is split at its spaces. */
export async function runTintype(
  folder: string,
  args: string | readonly string[],
  onStart?: (child: ChildProcess) => void,
): Promise<Outcome> {
  const words = typeof args === 'string' ? args.split(' ') : args;
  const child = spawn(process.execPath, [COMMAND, ...words], { cwd: folder });
  onStart?.(child);
  const [stdout, stderr] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status: child.exitCode, signal: child.signalCode, stdout, stderr };
}
