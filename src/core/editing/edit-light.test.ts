import { describe, expect, it } from 'vitest';
import { NEUTRAL_LIGHT } from '../color/auto-light.ts';
import { findNode, updateNodes, withParams } from '../graph/edit-nodes.ts';
import { migrate } from '../graph/migrate.ts';
import { photoDocument } from '../graph/recipe.ts';
import { appendFilter, withEverydayFilters } from './edit-adjustments.ts';
import { mainChain } from './edit-chain.ts';
import { withLight } from './edit-light.ts';
import { withSettings } from './edit-settings.ts';
import { removeNode } from './edit-wires.ts';
import { openingAsToday } from './first-opening.ts';
import { outdatedNodes, updateProcess } from './update-process.ts';

const FILE = photoDocument('/a.jpg');
const UNEDITED = withEverydayFilters(FILE);
const IDS = ['exposure', 'contrast', 'tone'];
const LIGHT = { ...NEUTRAL_LIGHT, ev: 0.4, contrast: 1.1, shadows: 20 };

const old = (document) => migrate({ ...document, version: 1 });
const having = (id, values, document = UNEDITED) =>
  updateNodes(document, [id], (node) => withParams(node, values));

describe('the editor’s Exposure', () => {
  const idle = findNode(UNEDITED, 'exposure');
  const after = (...changes) => changes.reduce(withSettings, idle);

  it('rolls off once it is moved, and holds nothing once it is back at 0', () => {
    expect(after({ ev: 0.7 }).params).toEqual({ ev: 0.7, rollOff: true });
    expect(after({ ev: 0.7 }, { ev: 0 })).toEqual(idle);
  });

  it('stays plain where it was, however it is moved or faded', () => {
    const declined = after(
      { ev: 1 },
      { rollOff: false },
      { opacity: 0 },
      { opacity: 1 },
      { ev: 2 },
    );
    expect(declined.params).toEqual({ ev: 2 });
  });

  it('is rolled off by an update of old edits, but not where that was declined', () => {
    const plain = having('exposure', { ev: 0.7 });
    expect(outdatedNodes(plain)).toEqual([]);
    expect(outdatedNodes(old(plain)).map(({ id }) => id)).toEqual(['exposure']);
    expect(updateProcess(old(plain))).toEqual(having('exposure', { ev: 0.7, rollOff: true }));
  });
});

it.each([
  ['tone', { shadows: 30 }, 1],
  ['tone', { whites: 30, blacks: -10 }, 0],
  ['dehaze', {}, 1],
  ['dehaze', { amount: -20 }, 0],
])('an old %s at %o is outdated only if the process changes it', (id, values, count) => {
  const document = old(having(id, values, appendFilter(UNEDITED, 'dehaze')));
  expect(outdatedNodes(document).filter((node) => node.id === id)).toHaveLength(count);
});

it('setting the Light sliders replaces what they held, old processes too', () => {
  const before = having('tone', { whites: 50, process: 1 }, having('exposure', { ev: -1 }));
  const set = withLight(before, IDS, LIGHT);
  expect(IDS.map((id) => findNode(set, id).params)).toEqual([
    { ev: 0.4, rollOff: true },
    { amount: 1.1 },
    { shadows: 20 },
  ]);
  expect(withLight(set, IDS, NEUTRAL_LIGHT)).toEqual(UNEDITED);
});

it.each(IDS)('setting them puts a missing %s back in its place', (id) => {
  expect(mainChain(withLight(removeNode(UNEDITED, id), IDS, LIGHT))).toEqual(
    mainChain(withLight(UNEDITED, IDS, LIGHT)),
  );
});

describe('a stored history', () => {
  const withoutTexture = removeNode(UNEDITED, 'texture');
  const reopened = (first, second) => {
    const [past, present] = [first, second].map((document) => ({ label: 'Step', document }));
    return [first, second].map(openingAsToday(FILE, { past: [past], present, future: [] }));
  };

  it('from version 1 goes back to an unedited photo, and keeps its edits', () => {
    const edited = old(having('exposure', { ev: 1 }, withoutTexture));
    expect(reopened(old(withoutTexture), edited)).toEqual([UNEDITED, edited]);
  });

  it('in which Texture was removed keeps that step', () => {
    expect(reopened(UNEDITED, withoutTexture)).toEqual([UNEDITED, withoutTexture]);
  });
});
