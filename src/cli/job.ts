// How a command does long work: with an engine, under a progress bar, until Ctrl-C.

import { Engine } from '../engine/index.ts';
import type { JobControls } from '../engine/types.ts';
import type { CommonFlags } from './options.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const CELLS = 30;
export const ERASE_LINE = '\r\x1b[K';

type Output = Pick<NodeJS.WriteStream, 'isTTY' | 'write'>;

export async function withEngine<T>(
  { backend }: CommonFlags,
  work: (engine: Engine) => Promise<T>,
): Promise<T> {
  const engine = await Engine.create({ backend });
  try {
    return await work(engine);
  } finally {
    await engine.close();
  }
}

export function runJob<T>(
  { quiet }: CommonFlags,
  work: (controls: JobControls & { readonly signal: AbortSignal }) => Promise<T>,
): Promise<T> {
  return interruptible((signal) =>
    withProgressBar(quiet ? undefined : process.stderr, (onProgress) =>
      work({ signal, onProgress }),
    ),
  );
}

/**
 * Lets `work` clean up after Ctrl-C, and then dies of the same signal, which is how a shell knows
 * to stop a loop or a script. A second Ctrl-C does not wait.
 */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let received: NodeJS.Signals | undefined;
  const interrupt = (signal: NodeJS.Signals): void => {
    received = signal;
    controller.abort();
  };

  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    if (received) process.kill(process.pid, received);
  }
}

/** Draws a bar while `work` runs and erases it afterwards. Logs and pipes get nothing. */
export async function withProgressBar<T>(
  output: Output | undefined,
  work: (onProgress?: (fraction: number) => void) => Promise<T>,
): Promise<T> {
  if (!output?.isTTY) return work();
  const draw = (fraction: number): void => {
    const bar = '█'.repeat(Math.round(fraction * CELLS)).padEnd(CELLS, '░');
    output.write(`${ERASE_LINE}${bar} ${Math.round(fraction * 100)}%`);
  };
  draw(0);
  try {
    return await work(draw);
  } finally {
    output.write(ERASE_LINE);
  }
}
