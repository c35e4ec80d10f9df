import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { runBurst } from './burst.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const after = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Each shot is the time at which it was taken. */
function timesOf({ frames = 20, rate = 5, signal = new AbortController().signal, ...shutter }) {
  const { ready = async () => undefined, keep = async () => undefined } = shutter;
  const start = performance.now();
  async function take(frame) {
    const time = performance.now() - start;
    await keep(frame);
    return time;
  }
  return Promise.all([runBurst({ frames, rate, signal }, { ready, take }), vi.runAllTimersAsync()]);
}

test('frames keep time though each takes longer to write than the gap between them', async () => {
  const [times] = await timesOf({ ready: () => after(30), keep: () => after(500) });
  expect(times).toEqual(Array.from({ length: 20 }, (_, index) => 30 + 200 * index));
});

test('a slow disk holds the burst back, with at most eight frames waiting', async () => {
  const [times] = await timesOf({ frames: 10, keep: () => after(60_000) });
  expect(times.map((time) => time >= 60_000)).toEqual([...Array(8).fill(false), true, true]);
});

test('stopping keeps the frames taken so far, and does not wait for the next', async () => {
  const stopping = new AbortController();
  const start = performance.now();
  setTimeout(() => stopping.abort(), 25_000);
  const [times] = await timesOf({ rate: 0.1, signal: stopping.signal });
  expect(times).toEqual([0, 10_000, 20_000]);
  expect(performance.now() - start).toBe(25_000);
});

test('a frame that cannot be kept ends the burst with its error', async () => {
  const keep = vi.fn(async (frame) => {
    if (frame === 3) throw new Error('The disk is full.');
  });
  await expect(timesOf({ keep })).rejects.toThrow('The disk is full.');
  expect(keep).toHaveBeenCalledTimes(3);
});
