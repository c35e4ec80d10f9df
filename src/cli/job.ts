const CELLS = 30;
export const ERASE_LINE = '\r\x1b[K';

type Output = Pick<NodeJS.WriteStream, 'isTTY' | 'write'>;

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
