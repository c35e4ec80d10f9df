import { expect, test } from 'vitest';
import {
  addAdjustment,
  appendFilter,
  withEverydayFilters,
} from '../../../core/editing/edit-adjustments.ts';
import { addMask } from '../../../core/editing/edit-masks.ts';
import { addNode, updateNodes, withBypass, withParams } from '../../../core/graph/edit-nodes.ts';
import { addSteps } from '../../../core/editing/edit-steps.ts';
import { applyPreset } from '../../../core/editing/preset.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { findLook } from '../../../core/looks/index.ts';
import { cardHolding, cardsOf } from './cards.ts';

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

test('two local adjustments have a title each', () => {
  const twice = [1, 2].reduce((document) => {
    const added = ['exposure', 'contrast'].reduce(appendFilter, document);
    const ids = added.nodes.slice(-2).map(({ id }) => id);
    return addMask(added, { ids, socket: 'mask' }, { type: 'radial-mask' });
  }, everyday);
  expect(titlesOf(twice).slice(3)).toEqual(['Local light', 'Local light 2']);
});

const SIZE = { width: 400, height: 300 };
const OLD_PHOTO = findLook('old-photo')!;

test('a look is one card, with its steps inside in the order that they apply', () => {
  const { cards } = cardsOf(
    addSteps(everyday, OLD_PHOTO.steps, SIZE, { label: 'Old', strength: 1 }),
  );
  expect(cards.map(({ title }) => title)).toEqual([...titlesOf(everyday), 'Old']);
  expect(cards[3]!.branches).toMatchObject([
    { cards: ['Sepia', 'Fade', 'Noise', 'Vignette'].map((title) => ({ title })) },
  ]);
  expect(cardHolding(cards, ['levels'])?.title).toBe('Fade');
});

test('edits that a preset mostly hides go inside its card, and the everyday cards follow', () => {
  const own = updateNodes(everyday, ['exposure'], (node) => withParams(node, { ev: 1 }));
  const mixed = applyPreset(own, OLD_PHOTO.document, SIZE, 0.9);
  expect(titlesOf(mixed)).toEqual(['Old photo', ...titlesOf(everyday)]);
  expect(cardsOf(mixed).cards[0]!.branches).toMatchObject([
    { title: 'Earlier edits', cards: [{ title: 'Exposure' }] },
    { title: 'Old photo' },
  ]);
});

test('so do those under a preset that a stored document mixes in by a blend', () => {
  const inputs = { image: everyday.output, background: 'sepia' };
  const blend = {
    id: 'blend',
    type: 'blend',
    label: 'Mine',
    inputs,
    params: { swap: true, opacity: 0.9 },
  };
  const nodes = [
    ...everyday.nodes,
    { id: 'sepia', type: 'sepia', inputs: { image: 'photo' } },
    blend,
  ];
  expect(titlesOf({ ...everyday, nodes, output: 'blend' })).toEqual(['Mine']);
});

test('every problem is shown, on its card if it has one', () => {
  const broken = addNode(appendFilter(everyday, 'sparkle'), { id: 'stray', type: 'glitter' });
  const { cards, otherProblems } = cardsOf(broken);
  expect(cards.at(-1)?.problems).toEqual([expect.stringContaining('sparkle')]);
  expect(otherProblems).toEqual([expect.stringContaining('glitter')]);
});
