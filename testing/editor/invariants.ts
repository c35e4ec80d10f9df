import { expect } from 'vitest';
import { mainChain } from '../../src/core/editing/edit-chain.ts';
import { originalOf } from '../../src/core/editing/edit-framing.ts';
import { ancestryOf } from '../../src/core/graph/graph.ts';
import { findProblems } from '../../src/core/graph/problems.ts';
import { photoPathOf } from '../../src/core/graph/recipe.ts';
import { documentSchema, type TintypeDocument } from '../../src/core/document/schema.ts';
import { everyCard } from './edits.ts';
import type { User } from './user.ts';

/** A document that is saved takes its picture's name. */
function expectSamePhoto({ photo, pictures }: User): void {
  const own = pictures.find((path) => photo.path.startsWith(path.replace(/\.png$/, '')));
  expect(photoPathOf(photo.document), 'the photo').toBe(own);
  const compared = originalOf(photo.document).nodes.filter(({ type }) => type === 'source');
  expect(
    compared.map(({ params }) => params?.['path']),
    'what Compare shows',
  ).toEqual([own]);
}

/** A wire may be missing, since the user can cut it. */
function expectSound(document: TintypeDocument, what: string): void {
  documentSchema.parse(document);
  expect(
    findProblems(document).filter(({ unfinished }) => !unfinished),
    what,
  ).toEqual([]);
}

function expectListToAgree({ page, photo: { document } }: User): void {
  const { cards } = page.cardsOf(document);
  const chain = mainChain(document).map(({ id }) => id);
  const places = cards.flatMap(({ nodes }) => nodes.map(({ id }) => chain.indexOf(id)));
  expect(places, 'the order of the list').toEqual(
    places.filter((place) => place >= 0).sort((a, b) => a - b),
  );

  const listed = everyCard(cards).flatMap(({ nodes, sideNodes }) => [...nodes, ...sideNodes]);
  const head = mainChain(document).filter(({ type }) => type === 'source');
  const ids = new Set([...head, ...listed].map(({ id }) => id));
  expect(ids, 'the nodes in the list').toEqual(ancestryOf(document, document.output));
  for (const { title, nodes } of everyCard(cards)) {
    expect(new Set(nodes.map(({ bypass }) => !bypass)).size, `the switch of ${title}`).toBe(1);
  }
}

function expectNothingLeftBehind({ page, photo, photos }: User): void {
  const { tool } = page.useTools.getState();
  const { viewedNode } = page.useCanvas.getState();
  const held = [
    ...photo.selection,
    (tool && 'node' in tool && tool.node) || [],
    viewedNode ?? [],
  ].flat();
  expect(
    photo.document.nodes.map(({ id }) => id),
    'what is in hand',
  ).toEqual(expect.arrayContaining(held));
  expect(photo.document, 'an edit outside the history').toBe(photo.history.present.document);
  expect(photos.filter(({ beforeCrop }) => beforeCrop)).toEqual(
    tool?.kind === 'crop' ? [photo] : [],
  );
}

/** What is true of the editor after any action at all. */
export function expectInvariants(user: User): void {
  const { page, photo } = user;
  const toasts = [...page.useToasts.getState().toasts.values()];
  expect(toasts.filter(({ kind }) => kind === 'error').map(({ message }) => message)).toEqual([]);
  expectSamePhoto(user);
  expectSound(photo.document, 'problems');
  const toolView = page.useCanvas.getState().toolView;
  if (toolView) expectSound(toolView.derive(photo.document), 'problems in what a tool shows');
  expectListToAgree(user);
  expectNothingLeftBehind(user);
}
