import { expect, it } from 'vitest';
import { findProblems } from './problems.ts';

const photo = { id: 'photo', type: 'source', params: { path: 'a.jpg' } };
const lift = { id: 'lift', type: 'exposure', inputs: { image: 'photo' } };
const problemsOf = (nodes, output = 'photo') =>
  findProblems({ format: 'tintype', version: 1, nodes: [photo, ...nodes], output });

it('finds none in a sound document', () => {
  expect(problemsOf([{ ...lift, params: { ev: 1, opacity: 0.5 } }], 'lift')).toEqual([]);
});

it.each([
  [{ type: 'glow' }, 'uses the filter "glow", which Tintype does not have'],
  [{ params: { stops: 1 } }, 'has a parameter "stops", which exposure does not take'],
  [{ params: { constructor: 1 } }, 'has a parameter "constructor", which exposure does not take'],
  [{ params: { ev: 99 } }, 'has "ev" set to 99, but it must be a number from -20 to 20'],
  [{ params: { ev: '1' } }, 'has "ev" set to "1", but it must be a number from -20 to 20'],
  [{ params: { ev: NaN } }, 'has "ev" set to NaN, but it must be a number from -20 to 20'],
  [{ inputs: {} }, 'has nothing wired to its "image" input'],
  [{ inputs: { image: 'gone' } }, 'takes "image" from "gone", but there is no such node'],
  [{ inputs: { image: ['photo'] } }, 'has a list for "image", which takes one node'],
  [
    { inputs: { image: 'photo', depth: 'photo' } },
    'has an input "depth", which exposure does not take',
  ],
  [{ inputs: { image: 'lift' } }, 'is part of a cycle'],
])('names the node and the cause for %j', (change, cause) => {
  expect(problemsOf([{ ...lift, ...change }])).toMatchObject([
    { node: 'lift', message: `The node "lift" ${cause}.` },
  ]);
});

it('blames a cycle on its own nodes, not on those before or after it', () => {
  const nodes = [
    { ...lift, id: 'a', inputs: { image: 'photo', mask: 'b' } },
    { ...lift, id: 'b', inputs: { image: 'a' } },
    { ...lift, id: 'after', inputs: { image: 'b' } },
  ];
  expect(problemsOf(nodes).map(({ node }) => node)).toEqual(['a', 'b']);
});

it('notices a repeated id, and an output that is not there', () => {
  expect(problemsOf([lift, { ...lift }])[0].message).toContain('shares its id');
  expect(problemsOf([], 'end')[0].message).toBe('The output is "end", but there is no such node.');
});
