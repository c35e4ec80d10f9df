import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Point } from '../geometry.ts';
import { apply } from '../homography.ts';
import { addAdjustment } from './edit-adjustments.ts';
import { mainChain } from './edit-chain.ts';
import { flipped, originalOf, turned, withCrop } from './edit-framing.ts';
import { findNode } from '../graph/edit-nodes.ts';
import { fractionMapOf } from './placement.ts';
import { findProblems } from '../graph/problems.ts';
import type { TintypeDocument } from '../document/schema.ts';

const size = { width: 4000, height: 3000 };
const bare: TintypeDocument = {
  format: 'tintype',
  version: 1,
  nodes: [{ id: 'photo', type: 'source', params: { path: '/a.jpg' } }],
  output: 'photo',
};
const framed = withCrop(turned(flipped(bare, 'vertical'), 1), { x: 0.5, width: 0.5 });
const blurred = addAdjustment(framed, 'variable-blur', size);
const chainOf = (document: TintypeDocument) => mainChain(document).map(({ id }) => id);

test('an adjustment goes before the framing, with its mask in the middle of what is kept', () => {
  expect(chainOf(blurred)).toEqual(['photo', 'variable-blur', 'crop', 'rotate', 'flip']);
  expect(findNode(blurred, 'radial-mask')?.params).toMatchObject({ center: [0.75, 0.5] });
});

test('the original keeps the framing and nothing else', () => {
  expect(chainOf(originalOf(blurred))).toEqual(chainOf(framed));
  expect(findProblems(originalOf(blurred))).toEqual([]);
});

test('framing that comes to nothing leaves no node', () => {
  expect(withCrop(withCrop(bare, { x: 0.2 }), { x: 0 })).toEqual(bare);
  expect(turned(turned(bare, 3), 1)).toEqual(bare);
  expect(flipped(flipped(bare, 'vertical'), 'vertical')).toEqual(bare);
});

test('turns and flips act on the picture as it is seen, in any order', () => {
  type Move = [(document: TintypeDocument) => TintypeDocument, (point: Point) => Point];
  const move = fc.constantFrom<Move>(
    [(document) => turned(document, 1), ([x, y]) => [1 - y, x]],
    [(document) => turned(document, -1), ([x, y]) => [y, 1 - x]],
    [(document) => flipped(document, 'horizontal'), ([x, y]) => [1 - x, y]],
    [(document) => flipped(document, 'vertical'), ([x, y]) => [x, 1 - y]],
  );
  fc.assert(
    fc.property(fc.array(move), (moves) => {
      const start: Point = [0.1, 0.3];
      const document = moves.reduce((before, [edit]) => edit(before), bare);
      const wanted = moves.reduce((before, [, follow]) => follow(before), start);
      const { forward } = fractionMapOf(document, 'photo', document.output, () => size)!;
      expect(apply(forward, start)).toEqual(wanted.map((each) => expect.closeTo(each)));
      expect(document.nodes.length).toBeLessThanOrEqual(3);
    }),
    { seed: 1 },
  );
});
