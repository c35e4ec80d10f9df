import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode, pixelAt, raster } from '../../../testing/raster.ts';
import { render } from '../../../testing/render.ts';
import { appendFilter, withEverydayFilters } from './edit-adjustments.ts';
import { mainChain } from './edit-chain.ts';
import { findNode, updateNodes, withParams } from '../graph/edit-nodes.ts';
import { filePathsOf } from '../graph/paths.ts';
import { applyPreset, presetOf } from './preset.ts';
import { findProblems } from '../graph/problems.ts';
import { photoDocument } from '../graph/recipe.ts';

const SMALL = { width: 500, height: 1000 };
const LARGE = { width: 4000, height: 3000 };

function edited(path, ...filters) {
  return filters.reduce((document, [type, params]) => {
    const added = appendFilter(document, type);
    return updateNodes(added, [added.output], (node) => withParams(node, params));
  }, photoDocument(path));
}

const typesOf = (document) => mainChain(document).map(({ type }) => type);
const preset = presetOf(
  edited('/a.jpg', ['variable-blur', { radius: 40 }], ['crop', { x: 0.5 }]),
  LARGE,
);
const before = edited('/b.jpg', ['exposure', { ev: 1 }], ['rotate', {}]);

test('a preset names no photo, and leaves the crop behind', () => {
  expect(filePathsOf(preset)).toEqual([]);
  expect(typesOf(preset)).toEqual(['source', 'variable-blur']);
});

test('at full strength it replaces the edits, scales its lengths and keeps the framing', () => {
  const after = applyPreset(before, preset, SMALL);
  expect(typesOf(after)).toEqual(['source', 'variable-blur', 'rotate']);
  expect(findNode(after, 'variable-blur')?.params).toEqual({ radius: 10 });
  expect(filePathsOf(after)).toEqual(['/b.jpg']);
  expect(after).not.toHaveProperty('longEdge');
});

test('in between, its working nodes are a side branch, mixed in before the framing', () => {
  const after = applyPreset(
    before,
    presetOf(edited('/a.jpg', ['contrast', {}], ['exposure', { ev: 2 }]), LARGE),
    SMALL,
    0.3,
  );
  const everyday = typesOf(withEverydayFilters(photoDocument('/b.jpg'))).slice(1);
  expect(typesOf(after)).toEqual(['source', 'exposure', 'mix', ...everyday, 'rotate']);
  expect(after.nodes.filter(({ type }) => type === 'contrast')).toHaveLength(1);
  expect(findNode(after, 'mix')).toMatchObject({
    inputs: { image: 'exposure', edited: 'exposure-2' },
    params: { opacity: 0.3 },
  });
});

test('at no strength the photo is as it was, and at any the last Exposure acts on all of it', async () => {
  const pictures = { photo: raster(2, 2, () => [0.125]) };
  const own = edited('photo', ['exposure', { ev: 1 }]);
  const bright = presetOf(edited('/a.jpg', ['exposure', { ev: 2 }]), LARGE);
  const lightOf = async (document) => pixelAt(await render({ document, pictures }), 0, 0)[0];
  expect(await lightOf(applyPreset(own, bright, SMALL, 0))).toBeCloseTo(0.25, 5);

  const mixed = applyPreset(own, bright, SMALL, 0.9);
  const { id } = mainChain(mixed).findLast(({ type }) => type === 'exposure');
  const darkened = updateNodes(mixed, [id], (node) => withParams(node, { ev: -4 }));
  expect(await lightOf(darkened)).toBeCloseTo(
    decode(0.1 * encode(0.25) + 0.9 * encode(0.5)) / 16,
    5,
  );
});

test('mixing any edits, even twice, gives a sound graph that reads the photo once', () => {
  const filters = fc.array(
    fc.constantFrom(['exposure', { ev: 1 }], ['contrast', {}], ['crop', { x: 0.1 }]),
  );
  fc.assert(
    fc.property(filters, filters, (own, other) => {
      const look = presetOf(edited('/a.jpg', ...other), LARGE);
      const after = applyPreset(
        applyPreset(edited('/b.jpg', ...own), look, SMALL, 0.5),
        look,
        SMALL,
        0.5,
      );
      const count = (type) => after.nodes.filter((node) => node.type === type).length;
      const given = (list, type) => list.filter(([name]) => name === type).length;
      expect(findProblems(after)).toEqual([]);
      expect(count('source')).toBe(1);
      expect(count('crop')).toBe(given(own, 'crop'));
      expect(count('exposure')).toBe(given(own, 'exposure') + 2 * given(other, 'exposure') + 1);
    }),
    { seed: 4, numRuns: 50 },
  );
});
