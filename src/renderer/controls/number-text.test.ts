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
