import fc from 'fast-check';
import { expect, it } from 'vitest';
import { curves } from '../../../core/filters/light/curves.ts';
import { unmetExpectation } from '../../../core/filters/values.ts';
import { addPoint, movePoint, removePoint, widestGapIn, type Curve } from './curve-points.ts';

const master = curves.params['master']!;
const diagonal = master.default as Curve;

it('leaves a valid curve after any run of edits', () => {
  const place = fc.integer({ min: -50, max: 1050 }).map((value) => value / 1000);
  const edit = fc.tuple(fc.nat(4), fc.nat(), place, place);
  const property = fc.property(fc.array(edit, { maxLength: 150, size: 'max' }), (edits) => {
    const result = edits.reduce((curve, [kind, which, x, y]) => {
      const index = which % curve.length;
      if (kind === 0) return removePoint(curve, index);
      return kind === 1 ? movePoint(curve, index, [x, y]) : addPoint(curve, x).curve;
    }, diagonal);
    expect(unmetExpectation(master, result)).toBeUndefined();
  });
  fc.assert(property, { seed: 1 });
});

it('adds a point on the curve, and removing it restores the curve', () => {
  const { curve, index } = addPoint(diagonal, 0.4);
  expect(curve[index]).toEqual([0.4, 0.4]);
  expect(removePoint(curve, index)).toEqual(diagonal);
});

it('finds the middle of the widest gap', () => {
  expect(widestGapIn([1, 0.25, 0])).toBe(0.625);
});
