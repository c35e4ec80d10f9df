import { expect, test } from 'vitest';
import { IDENTITY } from '../homography.ts';
import { framesOf, isAligned, withAlignments } from '../graph/stack-frames.ts';
import { stackDocument } from '../graph/stack-document.ts';
import { appendFilter } from './edit-adjustments.ts';
import { mainChain } from './edit-chain.ts';
import { findNode } from '../graph/edit-nodes.ts';
import {
  withAlignmentsOf,
  withFrames,
  withIncluded,
  withMode,
  withoutFrame,
  withReferenceFrame,
  withRefocus,
  withSettings,
  withSuggestedMode,
} from './edit-stack.ts';
import { insertAfter } from './edit-wires.ts';
import { filePathsOf } from '../graph/paths.ts';
import { applyPreset, presetOf } from './preset.ts';
import { findProblems } from '../graph/problems.ts';

const SIZE = { width: 4000, height: 3000 };
const edited = appendFilter(stackDocument(['/a.jpg', '/b.jpg', '/c.jpg']), 'exposure');

const typesOf = (document) => mainChain(document).map(({ type }) => type);
const framesIn = (document) => framesOf(document, findNode(document, 'stack'));

function aligned(document, model) {
  const frames = framesIn(document).map(({ from, recipe }) => ({
    from,
    recipe,
    ...SIZE,
    used: true,
    homography: IDENTITY,
  }));
  return withAlignments(document, 'stack', { model, reference: 'frame-2', frames });
}

test('an HDR merge is tone-mapped once, before the edits, by nodes that leave with it', () => {
  const merged = withMode(withMode(edited, 'stack', 'hdr'), 'stack', 'hdr');
  expect(typesOf(merged)).toEqual(['stack', 'tone', 'tone-map', 'auto-tone', 'exposure']);
  expect(withMode(merged, 'stack', 'median')).toEqual(edited);
});

test('refocusing adds one lens blur on the depth map, which leaves with the focus mode', () => {
  const once = withRefocus(withMode(edited, 'stack', 'focus'), 'stack', SIZE);
  expect(findNode(once, 'lens-blur')).toMatchObject({
    inputs: { image: 'exposure', depth: 'stack.depth' },
    params: { radius: 40 },
  });
  expect(findProblems(once)).toEqual([]);
  expect(withRefocus(once, 'stack', SIZE)).toBe(once);
  expect(withMode(once, 'stack', 'median')).toEqual(edited);
});

test("a stack's edits make a preset with no frames and no depth, and a preset keeps a stack", () => {
  const refocused = withRefocus(withMode(edited, 'stack', 'focus'), 'stack', SIZE);
  const preset = presetOf(refocused, SIZE);
  expect(preset.nodes.map(({ type }) => type)).toEqual(['source', 'exposure']);
  const merged = withMode(stackDocument(['/d.jpg', '/e.jpg']), 'stack', 'hdr');
  expect(typesOf(applyPreset(merged, preset, SIZE))).toEqual([
    'stack',
    'tone',
    'tone-map',
    'auto-tone',
    'exposure',
  ]);
});

test('added frames go last, each file once', () => {
  const more = withFrames(edited, 'stack', ['/d.jpg', '/a.jpg', '/d.jpg', '/e.jpg']);
  expect(framesIn(more).map(({ name }) => name[0])).toEqual([...'abcde']);
});

test('an excluded frame that is made the reference is included again', () => {
  const chosen = withReferenceFrame(withIncluded(edited, 'frame-3', false), 'stack', 'frame-3');
  expect(framesIn(chosen)[2]).toMatchObject({ included: true, isReference: true });
});

test('alignments pass to a step that lacks them, and spare one that has its own', () => {
  const found = aligned(edited, 'homography');
  const given = withAlignmentsOf(found, withMode(edited, 'stack', 'mean'), 'stack');
  expect(isAligned(given, findNode(given, 'stack'))).toBe(true);
  const tripod = aligned(withSettings(edited, 'stack', { align: 'none' }), 'none');
  expect(withAlignmentsOf(found, tripod, 'stack')).toBe(tripod);
});

test('a suggestion settles only a mode that is automatic', () => {
  const modeAfter = (mode) =>
    findNode(withSuggestedMode(withMode(edited, 'stack', mode), 'stack', 'focus'), 'stack').params
      ?.mode;
  expect([modeAfter('auto'), modeAfter('max'), modeAfter('median')]).toEqual([
    'focus',
    'max',
    undefined,
  ]);
});

test('a frame leaves with its own filters, and the rest keep their reference and alignments', () => {
  const filtered = insertAfter(edited, 'frame-1', { id: 'blur', type: 'gaussian-blur' });
  const before = withReferenceFrame(aligned(filtered, 'homography'), 'stack', 'frame-3');
  const after = withoutFrame(before, 'stack', 'frame-1');
  expect(after.nodes.map(({ id }) => id)).toEqual(['frame-2', 'frame-3', 'stack', 'exposure']);
  expect(framesIn(after).map(({ isReference }) => isReference)).toEqual([false, true]);
  expect(isAligned(after, findNode(after, 'stack'))).toBe(true);
  expect(findProblems(after)).toEqual([]);
});

test('a reference that leaves is followed by the nearest frame that is used', () => {
  const five = stackDocument([...'abcde'].map((name) => `/${name}.jpg`));
  const before = withIncluded(aligned(five, 'homography'), 'frame-1', false);
  const reference = framesIn(withoutFrame(before, 'stack', 'frame-2')).find(
    (each) => each.isReference,
  );
  expect(reference.name).toBe('c.jpg');
});

test('a frame that another node reads leaves the stack, but not the graph', () => {
  const blend = { id: 'blend', type: 'blend', inputs: { background: 'frame-1' } };
  const after = withoutFrame(insertAfter(edited, 'stack', blend), 'stack', 'frame-1');
  expect(framesIn(after).map(({ name }) => name)).toEqual(['b.jpg', 'c.jpg']);
  expect(filePathsOf(after)).toContain('/a.jpg');
});
