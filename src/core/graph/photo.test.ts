import { describe, expect, test } from 'vitest';
import { stackDocument } from './stack-document.ts';
import { appendFilter } from '../editing/edit-adjustments.ts';
import { photoChain, removeFromChain } from '../editing/edit-chain.ts';
import { addNode, findNode } from './edit-nodes.ts';
import { OUTPUT, connect, removeNode } from '../editing/edit-wires.ts';
import { filePathsOf } from './paths.ts';
import { originPathOf, photoOf, withPhotoAt } from './photo.ts';
import { applyPreset, presetOf } from '../editing/preset.ts';
import { applyRecipe, isPreset, photoDocument, photoPathOf } from './recipe.ts';
import type { TintypeDocument } from '../document/schema.ts';
import { uneditedStackOf, withReferencesKept } from '../editing/stacked-photo.ts';

const SIZE = { width: 400, height: 300 };
const SECOND = { id: 'second', type: 'source', params: { path: '/second.jpg' } };
const EDITED = appendFilter(photoDocument('/first.jpg'), 'exposure');

/** A second picture on the main input of the output, and the photo behind it. */
function behindSecond(document: TintypeDocument): TintypeDocument {
  const added = addNode(addNode(document, SECOND), { id: 'join', type: 'composite' });
  const wired = connect(added, 'second', 'join', 'image');
  return connect(connect(wired, document.output, 'join', 'background'), 'join', OUTPUT, 'image');
}

describe('with another picture at the head of the main chain', () => {
  const document = behindSecond(EDITED);

  test('the photo is the one that was opened, and the export follows it', () => {
    expect([photoPathOf(document), originPathOf(document)]).toEqual(['/first.jpg', '/first.jpg']);
    expect(photoChain(document).map(({ id }) => id)).toEqual(['photo', 'exposure', 'join']);
  });

  test('removing what joins them leaves the photo and its edits', () => {
    expect(removeFromChain(document, 'join')).toEqual(EDITED);
    expect(removeNode(document, 'photo')).toBe(document);
  });

  test('a preset and a recipe leave the photo behind, and bring the other picture', () => {
    const preset = presetOf(document, SIZE);
    expect(isPreset(preset)).toBe(true);
    for (const applied of [
      applyPreset(photoDocument('/third.jpg'), preset, SIZE),
      applyPreset(photoDocument('/third.jpg'), preset, SIZE, 0.5),
      applyRecipe(preset, '/third.jpg', SIZE),
      applyRecipe(document, '/third.jpg', SIZE),
    ]) {
      expect(filePathsOf(applied)).toEqual(['/third.jpg', '/second.jpg']);
      expect(photoPathOf(applied)).toBe('/third.jpg');
    }
  });

  test('a stack is still the photo', () => {
    const stack = stackDocument([{ path: '/a.jpg' }, { path: '/b.jpg' }], {});
    expect(uneditedStackOf(behindSecond(stack))).toEqual(stack);
  });
});

test('an export with nothing of the photo in it does not take the photo’s metadata', () => {
  const document = connect(addNode(EDITED, SECOND), 'second', 'exposure', 'image');
  expect([photoPathOf(document), originPathOf(document)]).toEqual(['/first.jpg', '/second.jpg']);
  expect(connect(document, 'photo', 'exposure', 'image')).toEqual(addNode(EDITED, SECOND));
});

test('a stack keeps its reference when another frame is deleted', () => {
  const stack = stackDocument(['/a.jpg', '/b.jpg', '/c.jpg', '/d.jpg'], { reference: 4 });
  const without = (id: string) => withReferencesKept(stack, removeNode(stack, id));
  expect(photoPathOf(without('frame-1'))).toBe('/d.jpg');
  expect(photoPathOf(without('frame-4'))).toBe('/b.jpg');
});

describe('a document that names no photo', () => {
  const { photoId: _photoId, ...unnamed } = behindSecond(EDITED);

  test('has it at the head of its main chain, where a recipe replaces it', () => {
    expect(photoOf(unnamed)).toBe(findNode(unnamed, 'second'));
    expect(filePathsOf(applyRecipe(unnamed, '/new.jpg', SIZE))).toEqual(['/first.jpg', '/new.jpg']);
  });

  test('gains it back when it is opened as the edits of a picture', () => {
    expect(withPhotoAt(unnamed, '/first.jpg')).toEqual(behindSecond(EDITED));
    expect(withPhotoAt(EDITED, '/first.jpg')).toBe(EDITED);
  });
});
