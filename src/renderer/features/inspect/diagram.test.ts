import { expect, test } from 'vitest';
import { diagramOf } from './diagram.ts';

const node = (id, type, inputs = {}) => ({ id, type, label: id, inputs });
const frame = {
  nodes: [
    node('photo', 'source'),
    node('spot', 'radial-mask', { image: 'photo' }),
    node('idle', 'exposure', { mask: 'spot', image: 'photo' }),
    node('off', 'contrast', { image: 'idle' }),
    node('last', 'saturation', { image: 'off' }),
    node('loop', 'exposure', { image: 'loop' }),
  ],
  dropped: ['spot', 'idle', 'off', 'loop'].map((id) => ({ node: id })),
};
const passes = [{ nodes: ['photo'] }, { nodes: ['photo', 'last'] }];

test('as written, every node and wire is there', () => {
  const reads = diagramOf('written', frame, passes).map((box) => box.reads);
  expect(reads).toEqual([[], [0], [1, 0], [2], [3], [5]]);
});

test('as optimised, wires pass through dropped nodes by their main input', () => {
  expect(diagramOf('optimised', frame, passes)).toMatchObject([
    { title: 'photo', reads: [], passes: [0, 1] },
    { title: 'last', reads: [0], passes: [1] },
  ]);
});
