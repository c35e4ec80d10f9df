import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createWriteBehind } from './write-behind.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('what is written is never a second behind a drag that does not pause', async () => {
  const writes = createWriteBehind(vi.fn());
  const written = [];
  for (let time = 0; time < 5000; time += 20) {
    writes.request('photo', async () => written.push(time));
    await vi.advanceTimersByTimeAsync(20);
    expect(time - written.at(-1)).toBeLessThan(1000);
  }
  expect(written.length).toBeLessThan(12);
  await writes.flush();
  expect(written.at(-1)).toBe(4980);
});

test('a failure is reported, the write is tried again, and so is its end', async () => {
  const report = vi.fn();
  const write = vi.fn().mockRejectedValueOnce('full').mockResolvedValue(undefined);
  createWriteBehind(report).request('photo', write);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(write).toHaveBeenCalledTimes(2);
  expect(report.mock.calls).toEqual([['full'], []]);
});

test('a write that is asked for again while it runs is run again', async () => {
  const writes = createWriteBehind(vi.fn());
  const write = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 100)));
  writes.request('photo', write);
  writes.request('photo', write);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(write).toHaveBeenCalledTimes(2);
});
