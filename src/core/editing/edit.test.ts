import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addAdjustment, appendFilter, withEverydayFilters } from './edit-adjustments.ts';
import { mainChain, removeFromChain, sideNodesOf } from './edit-chain.ts';
import { findNode, withBypass, withParams } from '../graph/edit-nodes.ts';
import { connect, insertAfter, removeNode } from './edit-wires.ts';
import { findProblems } from '../graph/problems.ts';
import type { TintypeDocument } from '../document/schema.ts';

const size = { width: 4000, height: 3000 };
const bare: TintypeDocument = {
  format: 'tintype',
  version: 1,
  nodes: [{ id: 'photo', type: 'source', params: { path: '/a.jpg' } }],
  output: 'photo',
};
const blurred = addAdjustment(bare, 'variable-blur', size);
const chainOf = (document: TintypeDocument) => mainChain(document).map(({ id }) => id);

test('only an unedited photo gets the everyday filters', () => {
  expect(chainOf(withEverydayFilters(bare))).toHaveLength(9);
  expect(withEverydayFilters(blurred)).toBe(blurred);
});

test('a second node of a type gets an id of its own', () => {
  const twice = ['exposure', 'exposure'].reduce(appendFilter, bare);
  expect(chainOf(twice)).toEqual(['photo', 'exposure', 'exposure-2']);
});

test('variable blur comes with a mask sized for the photo', () => {
  expect(sideNodesOf(blurred, findNode(blurred, 'variable-blur')!)).toMatchObject([
    { type: 'radial-mask', inputs: { image: 'photo' }, params: { inner: 660, outer: 1380 } },
  ]);
});

test('an inserted node feeds everything that its input fed', () => {
  const inserted = insertAfter(blurred, 'photo', { id: 'light', type: 'exposure' });
  expect(chainOf(inserted)).toEqual(['photo', 'light', 'variable-blur']);
  expect(findNode(inserted, 'radial-mask')?.inputs).toEqual({ image: 'light' });
});

test('removing a mask leaves its socket empty, rather than wiring the photo to it', () => {
  const unmasked = removeNode(blurred, 'radial-mask');
  expect(findNode(unmasked, 'variable-blur')?.inputs).toEqual({ image: 'photo' });
});

test('a mask that another node reads outlives the node it came with', () => {
  const shared = connect(appendFilter(blurred, 'exposure'), 'radial-mask', 'exposure', 'mask');
  expect(findNode(removeFromChain(shared, 'variable-blur'), 'radial-mask')).toBeDefined();
});

test('the main chain of a cycle ends', () => {
  const cycle = connect(appendFilter(bare, 'exposure'), 'exposure', 'exposure', 'image');
  expect(chainOf(cycle)).toEqual(['exposure']);
});

test('putting a value or a bypass back restores the node', () => {
  const node = { id: 'light', type: 'exposure' };
  expect(withParams(withParams(node, { ev: 1 }), { ev: 0 })).toStrictEqual(node);
  expect(withBypass(withBypass(node, true), false)).toStrictEqual(node);
});

test('adjustments removed in any order leave a sound document, and at last the photo alone', () => {
  const types = fc.array(fc.constantFrom('exposure', 'variable-blur', 'sharpen'));
  fc.assert(
    fc.property(types, fc.infiniteStream(fc.nat()), (added, picks) => {
      let document = added.reduce((sum, type) => addAdjustment(sum, type, size), bare);
      for (let left = added.length; left > 0; left--) {
        expect(findProblems(document)).toEqual([]);
        document = removeFromChain(document, chainOf(document)[1 + (picks.next().value % left)]!);
      }
      expect(document).toEqual(bare);
    }),
    { seed: 1 },
  );
});
