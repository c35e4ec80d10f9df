import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatNumber, parseNumber, roundToStep } from './number-text.ts';

test.each([
  ['0,5', 0.5],
  [' +1.25 ', 1.25],
  ['−3', -3],
  ['-,5', -0.5],
  ['12 px', 12],
  ['40%', 40],
  ['90°', 90],
])('%j reads as %d', (text, value) => {
  expect(parseNumber(text)).toBe(value);
});

test.each(['', '-', 'abc', '1.2.3', '1,000.5', '1e9', 'Infinity'])('%j is no number', (text) => {
  expect(parseNumber(text)).toBeUndefined();
});

const PIXELS = { range: [1, 65535], step: 1 } as const;
const RADIUS = { range: [0, 1000], step: 0.5 } as const;
const STOPS = { range: [-20, 20], step: 0.01 } as const;

test.each([
  ['1,200', PIXELS, 1200],
  ['1.200 px', PIXELS, 1200],
  ['1 200', PIXELS, 1200],
  ['1,200,000', PIXELS, 1_200_000],
  ['1,200.5', PIXELS, 1200.5],
  ['1.200,5', PIXELS, 1200.5],
  ['1,200,5', PIXELS, undefined],
  ['12,5', PIXELS, 12.5],
  ['1,2345', PIXELS, 1.2345],
  ['1,000', RADIUS, 1000],
  ['1.500', RADIUS, 1.5],
  ['0,500', RADIUS, 0.5],
  ['-1,200', STOPS, -1.2],
])('%j on the scale %j reads as %d', (text, scale, value) => {
  expect(parseNumber(text, scale)).toBe(value);
});

test('zero has no sign', () => {
  expect(formatNumber(-0.001, 0.01, true)).toBe('0.00');
  expect(roundToStep(-0.001, 0.01)).toBe(0);
});

test('what is shown reads back as the same value', () => {
  const steps = fc.constantFrom(1, 0.5, 0.1, 0.01);
  fc.assert(
    fc.property(fc.double({ min: -1e4, max: 1e4, noNaN: true }), steps, (raw, step) => {
      const value = roundToStep(raw, step);
      expect(parseNumber(formatNumber(value, step, true))).toBe(value);
    }),
    { seed: 1 },
  );
});
