import { expect, it } from 'vitest';
import { frameSamples, recycleFrame } from './frame-samples.ts';

it('lends a frame again only after it comes back, and only once', () => {
  const first = frameSamples(8, 64);
  expect(frameSamples(8, 64).buffer).not.toBe(first.buffer);
  recycleFrame(first);
  recycleFrame(first);
  expect(frameSamples(8, 32).buffer).not.toBe(first.buffer);
  expect(frameSamples(8, 64).buffer).toBe(first.buffer);
  expect(frameSamples(8, 64).buffer).not.toBe(first.buffer);
});

it('never takes an array that it did not lend', () => {
  const foreign = new Uint8Array(48);
  recycleFrame(foreign);
  expect(frameSamples(8, 48).buffer).not.toBe(foreign.buffer);
});
