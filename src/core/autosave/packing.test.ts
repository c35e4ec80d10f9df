import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { pack, packedSchema, unpack } from './packing.ts';

const asJson = (value) => JSON.parse(JSON.stringify(value));

test('any JSON comes back as it was, also where it looks like packing', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, -1, 0, 1, true, 'at'),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('at', 'a', '__proto__'), tie('value')),
    ),
  }));
  fc.assert(
    fc.property(fc.array(value), (list) => {
      expect(JSON.stringify(unpack(asJson(pack(list))))).toBe(JSON.stringify(list));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a hundred steps of painting take little more room than the last', () => {
  const strokes = Array.from({ length: 100 }, (_, stroke) => ({
    points: Array.from({ length: 40 }, (_, point) => [stroke / 307, point / 61]),
  }));
  const steps = Array.from({ length: 100 }, (_, step) => ({
    nodes: [{ id: 'photo' }, { id: 'brush', params: { strokes: strokes.slice(0, 1 + step) } }],
  }));
  // Equal parts are found even when they are not one object.
  const packed = asJson(pack(asJson(steps)));
  expect(JSON.stringify(packed).length).toBeLessThan(1.1 * JSON.stringify(steps.at(-1)).length);
  const unpacked = unpack(packed);
  expect(JSON.stringify(unpacked)).toBe(JSON.stringify(steps));
  expect(unpacked[0].nodes[1].params.strokes[0]).toBe(unpacked[99].nodes[1].params.strokes[0]);
});

test('a row that names no earlier one is refused', () => {
  expect(packedSchema(z.unknown()).safeParse([{ a: { at: 0 } }]).success).toBe(false);
});
