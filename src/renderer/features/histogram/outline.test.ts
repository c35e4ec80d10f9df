import { expect, test } from 'vitest';
import { outlinesOf } from './outline.ts';

function redOutline(countAt: (bin: number) => number) {
  const counts = Array.from({ length: 256 }, (_, bin) => countAt(bin));
  return outlinesOf({ red: counts, green: counts, blue: counts, luma: counts })[0]!;
}

test('a spike of clipped white does not flatten the rest', () => {
  const outline = redOutline((bin) => (bin === 255 ? 1e6 : 100));
  expect(outline[255]).toBe(1);
  expect(outline[254]).toBe(outline[100]);
  expect(outline[100]).toBeGreaterThan(0.8);
});

test('a picture with no opaque pixel has a flat outline', () => {
  expect(new Set(redOutline(() => 0))).toEqual(new Set([0]));
});
