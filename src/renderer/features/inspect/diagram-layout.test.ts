import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lanesFor, layOut } from './diagram-layout.ts';

test('a box comes below those that it reads, and a cycle is still drawn', () => {
  const boxes = [[2], [], [1], [3]].map((reads) => ({ reads }));
  const { order, wires } = layOut(boxes);
  expect(order).toEqual([1, 2, 0, 3]);
  expect(wires).toHaveLength(3);
});

test('wires that pass the same gap never share a lane', () => {
  const span = fc.tuple(fc.nat(12), fc.nat(8)).map(([top, more]) => [top, top + more + 1]);
  fc.assert(
    fc.property(fc.array(span), (spans) => {
      const lanes = lanesFor(spans);
      for (let gap = 0.5; gap < 21; gap++) {
        const passing = spans.filter(([top, bottom]) => top < gap && gap < bottom);
        expect(new Set(passing.map((each) => lanes.get(each))).size).toBe(passing.length);
      }
    }),
    { seed: 1 },
  );
});
