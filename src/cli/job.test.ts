import { expect, test } from 'vitest';
import { withProgressBar } from './job.ts';

async function drawnOn(isTTY: boolean) {
  const writes: unknown[] = [];
  const work = withProgressBar(
    { isTTY, write: (text) => writes.push(text) > 0 },
    async (onProgress) => {
      onProgress?.(0.5);
      throw new Error('stopped');
    },
  );
  await expect(work).rejects.toThrow('stopped');
  return writes;
}

test('a terminal shows the bar, which is erased even when the work fails', async () => {
  expect((await drawnOn(true)).slice(-2)).toEqual([
    expect.stringMatching(/█{15}░{15} 50%$/),
    '\r\x1b[K',
  ]);
});

test('a pipe gets nothing', async () => {
  expect(await drawnOn(false)).toEqual([]);
});
