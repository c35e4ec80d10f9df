import { expect, test } from 'vitest';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { scaleToCover, subjectOf } from './subject.ts';

function documentWith(light: Partial<GraphNode>, soft: Partial<GraphNode>): TintypeDocument {
  const nodes = [
    { id: 'photo', type: 'source' },
    { id: 'light', type: 'exposure', inputs: { image: 'photo' }, ...light },
    { id: 'soft', type: 'gaussian-blur', inputs: { image: 'light' }, ...soft },
  ];
  return { format: 'tintype', version: 1, nodes, output: 'soft' };
}

test('a thumbnail depends on its own node and those before it, but not on names or places', () => {
  const before = subjectOf(documentWith({}, {}), 'light');
  const unseen = documentWith({ label: 'Lift', position: [8, 8] }, { params: { sigma: 9 } });
  expect(subjectOf(unseen, 'light')).toEqual(before);
  expect(subjectOf(documentWith({ bypass: true }, {}), 'light')).not.toEqual(before);
});

test('a picture is rendered large enough to cover its box, and never enlarged', () => {
  const box = { width: 200, height: 120 };
  expect(scaleToCover({ width: 6000, height: 4000 }, box)).toBe(1 / 16);
  expect(scaleToCover({ width: 6400, height: 1000 }, box)).toBe(1 / 8);
  expect(scaleToCover({ width: 50, height: 50 }, box)).toBe(1);
});
