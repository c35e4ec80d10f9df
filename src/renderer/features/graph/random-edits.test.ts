// Random sequences of the graph's pure edits, each followed by what must hold after any of them.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addAdjustment, withEverydayFilters } from '../../../core/editing/edit-adjustments.ts';
import { mainChain, photoChain, removeFromChain } from '../../../core/editing/edit-chain.ts';
import { pasteNodes } from '../../../core/editing/edit-copies.ts';
import { addPictureLayer, withLayersSizedByPhoto } from '../../../core/editing/edit-layers.ts';
import { addNode, freshId, updateNodes, withBypass } from '../../../core/graph/edit-nodes.ts';
import { addSteps } from '../../../core/editing/edit-steps.ts';
import {
  OUTPUT,
  connect,
  detachNode,
  disconnect,
  removeNode,
  whyNotWire,
  wiresOf,
} from '../../../core/editing/edit-wires.ts';
import { ancestryOf, referencesOf } from '../../../core/graph/graph.ts';
import { parseDocument, serializeDocument } from '../../../core/graph/parse.ts';
import { filePathsOf } from '../../../core/graph/paths.ts';
import { isPicture, photoOf } from '../../../core/graph/photo.ts';
import { applyPreset, presetOf } from '../../../core/editing/preset.ts';
import { findProblems } from '../../../core/graph/problems.ts';
import { photoDocument, photoPathOf } from '../../../core/graph/recipe.ts';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { uneditedOf } from '../../../core/editing/unedited.ts';
import { LOOKS } from '../../../core/looks/index.ts';
import { stackDocument } from '../../../core/graph/stack-document.ts';
import { cardsOf, nodesIn, type Card } from '../adjustments/cards.ts';
import { withNewNode } from './attaching.ts';
import { inputsOf } from './node-shape.ts';

const SIZE = { width: 400, height: 300 };
const PHOTO = '/photo.jpg';
const SECOND = { type: 'source', params: { path: '/second.jpg' } };
const TYPES = ['blend', 'composite', 'mix', 'exposure', 'crop', 'solid', 'radial-mask'];

/** Takes the next of a step's random choices. */
type Pick = <Item>(items: readonly Item[]) => Item;

/** A stack's frames are the stack view's to change. */
function editableIn(document: TintypeDocument): GraphNode[] {
  return document.nodes.filter(({ id }) => !id.startsWith('frame-'));
}

const EDITS: Record<string, (document: TintypeDocument, pick: Pick) => TintypeDocument> = {
  picture: (document) => addNode(document, { id: freshId(document, 'source'), ...SECOND }),
  layer: (document) => addPictureLayer(document, SECOND, SIZE),
  headWithPicture(document, pick) {
    const [id, node] = [freshId(document, 'source'), pick(mainChain(document))];
    return isPicture(node)
      ? document
      : connect(addNode(document, { id, ...SECOND }), id, node.id, inputsOf(node)[0]!.name);
  },
  joinBehindPicture(document, pick) {
    const [id, type] = [freshId(document, 'source'), pick(['blend', 'composite'])];
    const join = {
      id: freshId(document, type),
      type,
      inputs: { image: id, background: document.output },
    };
    return connect([{ id, ...SECOND }, join].reduce(addNode, document), join.id, OUTPUT, 'image');
  },
  adjust: (document, pick) =>
    addAdjustment(document, pick(['exposure', 'variable-blur', 'rotate', 'text']), SIZE),
  add(document, pick) {
    const [type, { id }] = [pick(TYPES), pick(editableIn(document))];
    const attachment = pick([{ after: id }, { from: id }, { to: OUTPUT, socket: 'image' }]);
    return withNewNode(document, { id: freshId(document, type), type }, attachment);
  },
  wire(document, pick) {
    const ends = document.nodes.flatMap((node) =>
      inputsOf(node).flatMap(({ name, many }) => (many ? [] : { to: node.id, socket: name })),
    );
    const from = pick(editableIn(document)).id;
    const { to, socket } = pick([...ends, { to: OUTPUT, socket: 'image' }]);
    return whyNotWire(document, { from, to, socket })
      ? document
      : connect(document, from, to, socket);
  },
  show: (document, pick) => connect(document, pick(editableIn(document)).id, OUTPUT, 'image'),
  cut: (document, pick) =>
    disconnect(document, pick(wiresOf(document).filter(({ socket }) => socket !== 'frames'))),
  bypass: (document, pick) =>
    updateNodes(document, [pick(editableIn(document)).id], (node) => withBypass(node, true)),
  detach: (document, pick) => detachNode(document, pick(editableIn(document)).id),
  delete: (document, pick) => removeNode(document, pick(editableIn(document)).id),
  remove: (document, pick) => removeFromChain(document, pick(mainChain(document)).id),
  duplicate: (document, pick) => pasteNodes(document, [pick(editableIn(document))]).document,
  look(document, pick) {
    const { steps, title } = pick(LOOKS);
    return addSteps(document, steps, SIZE, { label: title, strength: pick([1, 0.5]) });
  },
  preset: (document, pick) => applyPreset(document, pick(LOOKS).document, SIZE, pick([1, 0.9, 0])),
  paste: (document, pick) => applyPreset(document, presetOf(document, SIZE), SIZE, pick([1, 0.5])),
  revert: (document) => uneditedOf(document)!,
};

function everyCard(cards: readonly Card[]): Card[] {
  return cards.flatMap((card) => [card, ...everyCard(card.branches.flatMap((each) => each.cards))]);
}

function expectListToAgree(document: TintypeDocument): void {
  const { cards } = cardsOf(document);
  const used = ancestryOf(document, document.output, (node) =>
    node.type === 'stack' ? [] : referencesOf(node),
  );
  const head = mainChain(document).filter(isPicture);
  expect(new Set([...head, ...cards.flatMap(nodesIn)].map(({ id }) => id))).toEqual(used);

  const chains = [
    cards,
    ...everyCard(cards).flatMap(({ branches }) => branches.map((b) => b.cards)),
  ];
  for (const chain of chains) {
    expect(new Set(chain.map(({ title }) => title)).size).toBe(chain.length);
    const nodes = chain.flatMap((card) => card.nodes);
    for (const [index, { id }] of nodes.slice(1).entries()) {
      expect(ancestryOf(document, id)).toContain(nodes[index]!.id);
    }
  }
  for (const { nodes } of everyCard(cards)) {
    expect(new Set(nodes.map(({ bypass }) => Boolean(bypass))).size).toBe(1);
  }
}

const steps = fc.array(
  fc.tuple(
    fc.constantFrom(...Object.keys(EDITS)),
    fc.array(fc.nat(999), { minLength: 3, maxLength: 3 }),
  ),
  { maxLength: 14, size: 'max' },
);

test.each([
  ['picture', withEverydayFilters(photoDocument(PHOTO))],
  ['stack', withEverydayFilters(stackDocument(['/near.jpg', PHOTO, '/far.jpg']))],
])(
  'whatever is done to a %s, it stays the photo and the list agrees with the graph',
  (_, start) => {
    fc.assert(
      fc.property(steps, (all) => {
        let document = start;
        for (const [name, [...choices]] of all) {
          const edited = EDITS[name]!(document, (items) => items[choices.pop()! % items.length]!);
          document = withLayersSizedByPhoto(document, edited);

          const stored = parseDocument(serializeDocument(document), 'edits.tintype');
          expect([photoOf(stored)?.type, photoPathOf(stored)]).toEqual([
            photoOf(start)?.type,
            PHOTO,
          ]);
          expect(photoChain(document)[0]).toBe(photoOf(document));
          expect(uneditedOf(stored)).toMatchObject({ output: start.output });
          expect(filePathsOf(uneditedOf(stored)!)).toEqual(filePathsOf(start));
          expect(findProblems(document).filter(({ unfinished }) => !unfinished)).toEqual([]);
          expectListToAgree(document);

          const pasted = applyPreset(photoDocument('/other.jpg'), presetOf(document, SIZE), SIZE);
          expect(photoPathOf(pasted)).toBe('/other.jpg');
          expect(filePathsOf(pasted)).not.toContain(PHOTO);
        }
      }),
      { seed: 15, numRuns: 80 },
    );
  },
);
