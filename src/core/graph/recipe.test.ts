import { expect, test } from 'vitest';
import { filePathsOf } from './paths.ts';
import { applyRecipe, photoDocument } from './recipe.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { FILTERS } from '../filters/catalogue.ts';

const size = { width: 1000, height: 2000 };
const depthMap = { id: 'depth', type: 'source', params: { path: '/depth.png' } };

function recipeOf(
  last: Partial<GraphNode>,
  rest: Partial<TintypeDocument> = {},
  path = '',
): TintypeDocument {
  const blur = {
    id: 'last',
    type: 'variable-blur',
    inputs: { mask: 'depth', image: 'photo' },
    ...last,
  };
  const base = photoDocument(path);
  return { ...base, nodes: [depthMap, ...base.nodes, blur], output: 'last', ...rest };
}

const paramsAfter = (recipe: TintypeDocument) =>
  applyRecipe(recipe, '/new.jpg', size).nodes[2]?.params;

test.each(['', '/old.jpg'])('the photo takes the place of "%s", and other files stay', (path) => {
  expect(filePathsOf(applyRecipe(recipeOf({}, {}, path), '/new.jpg', size))).toEqual([
    '/depth.png',
    '/new.jpg',
  ]);
});

test('a recipe that leads to no source is refused, even round a cycle', () => {
  const recipe = recipeOf({ inputs: { image: 'last' } }, {}, '/old.jpg');
  expect(() => applyRecipe(recipe, '/new.jpg', size)).toThrow('no source node');
});

test('lengths follow the long edge, as far as their range allows', () => {
  const blur = { params: { radius: 30, opacity: 0.5 } };
  expect(paramsAfter(recipeOf(blur))).toEqual({ radius: 30, opacity: 0.5 });
  expect(paramsAfter(recipeOf(blur, { longEdge: 4000 }))).toEqual({ radius: 15, opacity: 0.5 });
  expect(paramsAfter(recipeOf(blur, { longEdge: 20 }))).toEqual({ radius: 500, opacity: 0.5 });
});

test('a length that was out of range is not hidden by scaling', () => {
  expect(paramsAfter(recipeOf({ params: { radius: 600 } }, { longEdge: 4000 }))).toEqual({
    radius: 600,
  });
});

test('every default length is scaled too', () => {
  const lengths = FILTERS.flatMap(({ name: type, params }) =>
    Object.entries(params).flatMap(([name, parameter]) =>
      parameter.type === 'number' && parameter.unit === 'px' && parameter.default !== 0
        ? [{ type, name, parameter }]
        : [],
    ),
  );
  expect(lengths).not.toHaveLength(0);
  for (const { type, name, parameter } of lengths) {
    expect(paramsAfter(recipeOf({ type }, { longEdge: 1000 }))?.[name]).toBe(parameter.default * 2);
  }
});

test('the result is not scaled again by a second use', () => {
  expect(applyRecipe(recipeOf({}, { longEdge: 1000 }), '/new.jpg', size)).not.toHaveProperty(
    'longEdge',
  );
});

test('eyes that were found in one photo are not carried to another, but a recipe may give them', () => {
  const params = {
    scale: 0.3,
    eyes: [
      [
        [0.4, 0.4],
        [0.6, 0.4],
      ],
    ],
  };
  const after = (path: string) => paramsAfter(recipeOf({ type: 'big-eyes', params }, {}, path));
  expect(after('/old.jpg')).toEqual({ scale: 0.3 });
  expect(after('/new.jpg')).toEqual(params);
  expect(after('')).toEqual(params);
});
