import { expect, it } from 'vitest';
import { findNode, updateNodes, withParams } from '../graph/edit-nodes.ts';
import { migrate } from '../graph/migrate.ts';
import { photoDocument } from '../graph/recipe.ts';
import { addAdjustment, withEverydayFilters } from './edit-adjustments.ts';
import { pasteNodes } from './edit-copies.ts';
import { applyPreset, changesPhoto, presetOf } from './preset.ts';
import { outdatedNodes, updateProcess, withoutIdleProcesses } from './update-process.ts';

const SIZE = { width: 600, height: 400 };
const HSL = 'selective-hsl';
const UNEDITED = withEverydayFilters(photoDocument('/a.jpg'));
const edited = (values, from = UNEDITED) =>
  updateNodes(from, [HSL], (node) => withParams(node, values));
const old = (document) => migrate({ ...document, version: 1 });
const outdatedHsl = (document) => outdatedNodes(document).filter(({ type }) => type === HSL);

const NEW = edited({ blueLuminance: 0.6 });

it('updating old edits gives what the same edits would be today', () => {
  expect(outdatedHsl(old(NEW))).toHaveLength(1);
  expect(updateProcess(old(NEW))).toEqual(NEW);
  expect(outdatedNodes(NEW)).toEqual([]);
  expect(updateProcess(NEW)).toBe(NEW);
});

it('is not offered where the process makes no difference', () => {
  const exact = edited({ blueLuminance: 0.6, model: 'hsv' });
  const putBack = edited({ blueLuminance: 1 }, old(NEW));
  for (const document of [old(UNEDITED), old(exact), putBack])
    expect(outdatedNodes(document)).toEqual([]);
  expect(withoutIdleProcesses(old(UNEDITED))).toEqual(UNEDITED);
  expect(withoutIdleProcesses(old(exact))).toEqual(exact);
  expect(changesPhoto(presetOf(putBack, SIZE))).toBe(false);
});

it('leaves alone a process from a later release', () => {
  const later = edited({ blueLuminance: 0.6, process: 9 });
  expect(updateProcess(later)).toBe(later);
});

it('a node that is added to an old photo is new work, and a copy of an old one is old', () => {
  const before = old(NEW);
  expect(outdatedHsl(addAdjustment(before, HSL, SIZE))).toHaveLength(1);
  expect(outdatedHsl(pasteNodes(NEW, [findNode(before, HSL)]).document)).toHaveLength(1);
});

it.each([1, 0.5])('a preset keeps its process on a larger photo, at strength %d', (strength) => {
  const large = { width: 6000, height: 4000 };
  const applied = applyPreset(NEW, presetOf(old(NEW), SIZE), large, strength);
  expect(outdatedHsl(applied).map(({ params }) => params)).toEqual([
    { blueLuminance: 0.6, process: 1 },
  ]);
});
