import fc from 'fast-check';
import { expect, it } from 'vitest';
import { invert, transform } from './matrix.ts';
import { whiteBalanceFor, whiteBalanceMatrix } from './white-point.ts';

const shift = fc.double({ min: -100, max: 100, noNaN: true });

it('finds the settings that turn a tinted grey neutral, however bright it is', () => {
  const brightness = fc.double({ min: 0.001, max: 50, noNaN: true });
  const property = fc.property(shift, shift, brightness, (temperature, tint, grey) => {
    const cast = transform(invert(whiteBalanceMatrix(temperature, tint)), [grey, grey, grey]);
    const found = whiteBalanceFor(cast);
    expect(found.temperature).toBeCloseTo(temperature, 3);
    expect(found.tint).toBeCloseTo(tint, 3);
  });
  fc.assert(property, { seed: 1 });
});

it('warms a blue cast, cools an orange one, and meets green with magenta', () => {
  expect(whiteBalanceFor([0.4, 0.5, 0.7]).temperature).toBeGreaterThan(10);
  expect(whiteBalanceFor([0.7, 0.5, 0.3]).temperature).toBeLessThan(-10);
  expect(whiteBalanceFor([0.5, 0.6, 0.5]).tint).toBeGreaterThan(10);
});

it('stays within range for any colour, and leaves black alone', () => {
  const channel = fc.double({ min: -1, max: 4, noNaN: true });
  const property = fc.property(fc.tuple(channel, channel, channel), (color) =>
    Object.values(whiteBalanceFor(color)).every((value) => Math.abs(value) <= 100),
  );
  fc.assert(property, { seed: 1 });
  expect(whiteBalanceFor([0, 0, 0])).toEqual({ temperature: 0, tint: 0 });
});
