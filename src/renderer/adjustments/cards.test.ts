import { expect, test } from 'vitest';
import {
  addAdjustment,
  appendFilter,
  withEverydayFilters,
} from '../../core/document/edit-adjustments.ts';
import { addMask } from '../../core/document/edit-masks.ts';
import { addNode, updateNodes, withBypass } from '../../core/document/edit-nodes.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { cardsOf } from './cards.ts';

const everyday = withEverydayFilters({
  format: 'tintype',
  version: 1,
  nodes: [{ id: 'photo', type: 'source', params: { path: '/a.jpg' } }],
  output: 'photo',
});
const titlesOf = (document: TintypeDocument) => cardsOf(document).cards.map(({ title }) => title);

test('a new photo shows Light, Colour and Selective HSL', () => {
  expect(titlesOf(everyday)).toEqual(['Light', 'Colour', 'Selective HSL']);
});

test('nodes that one switch cannot speak for get a card each', () => {
  const mixed = updateNodes(everyday, ['contrast'], (node) => withBypass(node, true));
  expect(titlesOf(mixed).slice(0, 2)).toEqual(['Exposure', 'Contrast']);
});

test('nodes that share a mask share a card, which says that it is local', () => {
  const light = { ids: cardsOf(everyday).cards[0]!.nodes.map(({ id }) => id), socket: 'mask' };
  const masked = addMask(everyday, light, { type: 'brush-mask' });
  expect(titlesOf(masked)).toEqual(['Local light', 'Colour', 'Selective HSL']);
});

test('a mask shows inside the card that it feeds', () => {
  const { cards } = cardsOf(addAdjustment(everyday, 'variable-blur', { width: 9, height: 9 }));
  expect(cards.at(-1)).toMatchObject({
    title: 'Variable blur',
    sideNodes: [{ type: 'radial-mask' }],
  });
});

test('every problem is shown, on its card if it has one', () => {
  const broken = addNode(appendFilter(everyday, 'sparkle'), { id: 'stray', type: 'glitter' });
  const { cards, otherProblems } = cardsOf(broken);
  expect(cards.at(-1)?.problems).toEqual([expect.stringContaining('sparkle')]);
  expect(otherProblems).toEqual([expect.stringContaining('glitter')]);
});
