import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchPasses } from './compare.ts';
import type { CapturedPass } from './schema.ts';

function pass(label: string, nodes: string, kernels: string) {
  return { label, nodes: [...nodes], kernels: [...kernels] } as unknown as CapturedPass;
}

const labelsOf = (before: CapturedPass[], after: CapturedPass[]) =>
  matchPasses(before, after).map((match) => [match.before?.label, match.after?.label]);

test('a pass is followed through a new name, new kernels or more fusion', () => {
  expect(
    labelsOf(
      [pass('Old', 'a', 'k'), pass('Blur', 'b', 'l'), pass('Tone', 'd', 'n')],
      [pass('New', 'a', 'k'), pass('Blur', 'b', 'm'), pass('Lift + Tone', 'cd', 'on')],
    ),
  ).toEqual([
    ['Old', 'New'],
    ['Blur', 'Blur'],
    ['Tone', 'Lift + Tone'],
  ]);
});

test('work that only one frame does keeps its place', () => {
  const [a, b, c, d] = [...'abcd'].map((id) => pass(id, id, id));
  expect(labelsOf([a!, b!, d!], [{ ...a! }, c!, { ...d! }])).toEqual([
    ['a', 'a'],
    ['b', undefined],
    [undefined, 'c'],
    ['d', 'd'],
  ]);
});

test('every pass of both frames is listed exactly once', () => {
  const letter = fc.constantFrom('a', 'b', 'c');
  const passes = fc.array(fc.tuple(letter, letter, letter).map((parts) => pass(...parts)));
  fc.assert(
    fc.property(passes, passes, (before, after) => {
      const matches = matchPasses(before, after);
      const places = matches.flatMap((match) => (match.before ? before.indexOf(match.before) : []));
      expect(places.sort((x, y) => x - y)).toEqual([...before.keys()]);
      expect(matches.flatMap((match) => match.after ?? [])).toEqual(after);
    }),
    { seed: 1 },
  );
});
