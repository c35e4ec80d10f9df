import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { appendFilter, withEverydayFilters } from '../editing/edit-adjustments.ts';
import { findNode, updateNodes, withParams } from '../graph/edit-nodes.ts';
import { insertAfter, removeNode } from '../editing/edit-wires.ts';
import { ancestryOf } from '../graph/graph.ts';
import { findProblems } from '../graph/problems.ts';
import { photoDocument } from '../graph/recipe.ts';
import { mergeDocuments } from './merge-documents.ts';
import { mergeSettings } from './merge-settings.ts';

describe('documents', () => {
  const base = withEverydayFilters(photoDocument('/a.jpg'));
  const set = (id, values) => (document) =>
    updateNodes(document, [id], (node) => withParams(node, values));
  const append = (type) => (document) => appendFilter(document, type);
  const remove = (id) => (document) => removeNode(document, id);
  const after = (edits, start = base) => edits.reduce((document, edit) => edit(document), start);
  const merge = (ours, theirs) =>
    mergeDocuments({ base, ours: after(ours), theirs: after(theirs) });

  test('changes to different things all survive', () => {
    const ours = [set('exposure', { ev: 1 }), set('tone', { shadows: 20 }), append('sharpen')];
    const theirs = [set('tone', { highlights: -30 }), remove('contrast')];
    expect(merge(ours, theirs)).toEqual({ document: after([...ours, ...theirs]), collisions: [] });
  });

  test('a reset on one side leaves what the other side set beside it', () => {
    const start = after([set('tone', { shadows: 20 })]);
    const [ours, theirs] = [set('tone', { shadows: 0 }), set('tone', { highlights: 5 })];
    const { document } = mergeDocuments({ base: start, ours: ours(start), theirs: theirs(start) });
    expect(findNode(document, 'tone').params).toEqual({ highlights: 5 });
  });

  test('of one value set twice ours stands, and the rest is still merged', () => {
    const [ours, other] = [set('exposure', { ev: 1 }), set('tone', { shadows: 20 })];
    expect(merge([ours], [set('exposure', { ev: 2 }), other])).toEqual({
      document: after([ours, other]),
      collisions: ['Exposure'],
    });
  });

  test('of two graphs that do not fit ours stands, with their values', () => {
    const brighten = set('exposure', { ev: 2 });
    expect(merge([append('sharpen')], [append('sepia'), brighten])).toEqual({
      document: after([append('sharpen'), brighten]),
      collisions: ['the graph'],
    });
  });

  test('no merge breaks the graph, or drops a node out of it unsaid', () => {
    const id = fc.constantFrom('exposure', 'contrast', 'tone', 'selective-hsl');
    const insert = (at, type) => (document) =>
      findNode(document, at) && !findNode(document, type)
        ? insertAfter(document, at, { id: type, type })
        : document;
    const edits = fc.array(
      fc.oneof(
        id.map(remove),
        fc.tuple(id, fc.constantFrom('sharpen', 'sepia')).map(([at, type]) => insert(at, type)),
        fc.integer({ min: 0, max: 2 }).map((ev) => set('exposure', { ev })),
      ),
      { maxLength: 4 },
    );
    fc.assert(
      fc.property(edits, edits, (ours, theirs) => {
        const { document, collisions } = merge(ours, theirs);
        expect(findProblems(document)).toEqual([]);
        expect(ancestryOf(document, document.output).size).toBe(document.nodes.length);
        const added = (side) => after(side).nodes.filter((node) => !findNode(base, node.id));
        const owed = [...added(ours), ...(collisions.length > 0 ? [] : added(theirs))];
        expect(owed.filter((node) => !findNode(document, node.id))).toEqual([]);
      }),
      { seed: 1, numRuns: 400 },
    );
  });
});

describe('settings', () => {
  const kernel = (name, expression) => ({ name, params: { expression } });
  const merge = (base, ours, theirs) =>
    mergeSettings({ base: { saved: base }, ours: { saved: ours }, theirs: { saved: theirs } });
  const [a, b, c] = [kernel('A', '1'), kernel('B', '2'), kernel('C', '3')];

  test('each side’s choices survive, and of two for one thing the later', () => {
    const base = { left: { size: 1, collapsed: false }, format: 'jpeg' };
    const ours = { left: { size: 2, collapsed: false }, format: 'png' };
    const theirs = { left: { size: 1, collapsed: true }, format: 'tiff' };
    expect(mergeSettings({ base, ours, theirs }).value).toEqual({
      left: { size: 2, collapsed: true },
      format: 'png',
    });
  });

  test('what one side adds or deletes, the other does not undo', () => {
    expect(merge([a], [a, b], [c]).value.saved).toEqual([b, c]);
  });

  test('what one side changes outlives its deletion by the other', () => {
    expect(merge([a], [], [kernel('A', '9')]).value.saved).toEqual([kernel('A', '9')]);
  });

  test('two things saved under one name are both kept, once', () => {
    const { value, renamed } = merge([], [kernel('A', '9')], [a]);
    expect(value.saved).toEqual([a, kernel('A 2', '9')]);
    expect(renamed).toEqual([{ from: 'A', to: 'A 2' }]);
    expect(merge([], [kernel('A', '9')], value.saved).value).toEqual(value);
  });
});
