import fc from 'fast-check';
import { expect, test } from 'vitest';
import { appendFilter } from './edit-adjustments.ts';
import { brushOver } from './edit-brushes.ts';
import {
  addMask,
  invertMask,
  refineMask,
  removeMask,
  replaceBaseMask,
  withoutMask,
} from './edit-masks.ts';
import { findNode } from '../graph/edit-nodes.ts';
import { findProblems } from '../graph/problems.ts';
import type { TintypeDocument } from '../document/schema.ts';

const bare: TintypeDocument = {
  format: 'tintype',
  version: 1,
  nodes: [{ id: 'photo', type: 'source', params: { path: '/a.jpg' } }],
  output: 'photo',
};
const light = ['exposure', 'contrast'].reduce(appendFilter, bare);
const both = { ids: ['exposure', 'contrast'], socket: 'mask' };
const file = { type: 'source', params: { path: '/mask.png' } };
const inputsOf = (document: TintypeDocument, id: string) => findNode(document, id)?.inputs;

test('nodes share one mask, made from the picture that the first of them reads', () => {
  const masked = addMask(light, both, { type: 'luminance-mask' });
  expect(inputsOf(masked, 'luminance-mask')).toEqual({ image: 'photo' });
  for (const id of both.ids) expect(inputsOf(masked, id)?.['mask']).toBe('luminance-mask');
});

test('a second mask is taken from the first, and from the whole picture when that is removed', () => {
  const first = addMask(light, both, { type: 'radial-mask' });
  const second = addMask(first, both, { type: 'brush-mask' }, 'subtract');
  expect(findNode(second, 'combine-masks')).toMatchObject({
    inputs: { mask: 'radial-mask', other: 'brush-mask' },
    params: { operation: 'subtract' },
  });
  expect(removeMask(second, 'brush-mask')).toEqual(first);
  expect(removeMask(second, 'radial-mask')).toEqual(
    addMask(light, both, { type: 'brush-mask', params: { invert: true } }),
  );
});

test('a mask that cannot invert itself is inverted by a refinement', () => {
  const inverted = invertMask(addMask(light, both, file), both);
  expect(findNode(inverted, 'refine-mask')?.params).toEqual({ invert: true });
  expect(findNode(invertMask(inverted, both), 'refine-mask')?.params).toBeUndefined();
});

test('a mask that two adjustments share starts from a picture before them both', () => {
  const shared = refineMask(addMask(light, both, { type: 'band-mask' }), both);
  const later = { ids: ['contrast'], socket: 'mask' };
  const changed = replaceBaseMask(shared, later, { type: 'color-mask' });
  expect(inputsOf(changed, 'color-mask')).toEqual({ image: 'photo' });
  expect(findProblems(changed)).toEqual([]);
});

test('masks removed in any order leave a sound document, and at last none of their nodes', () => {
  const step = fc.constantFrom<(document: TintypeDocument) => TintypeDocument>(
    (document) => addMask(document, both, { type: 'band-mask' }),
    (document) => addMask(document, both, file, 'intersect'),
    (document) => addMask(document, both, file, 'subtract'),
    (document) => refineMask(document, both),
    (document) => brushOver(document, both).document,
    (document) => replaceBaseMask(document, both, { type: 'band-mask' }),
  );
  const leavesOf = ({ nodes }: TintypeDocument) =>
    nodes.filter(({ id }) => /^(band-mask|brush-mask|source)/.test(id));
  fc.assert(
    fc.property(fc.array(step), fc.infiniteStream(fc.nat()), (steps, picks) => {
      let document = steps.reduce((before, next) => next(before), light);
      expect(withoutMask(document, both)).toEqual(light);
      for (let left = leavesOf(document).length; left > 0; left--) {
        expect(findProblems(document)).toEqual([]);
        document = removeMask(document, leavesOf(document)[picks.next().value % left]!.id);
      }
      expect(document).toEqual(light);
    }),
    { seed: 1 },
  );
});
