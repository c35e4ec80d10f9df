import { expect, test } from 'vitest';
import { photoDocument } from '../core/graph/recipe.ts';
import { appendFilters } from './filter-chain.ts';
import { parseFilter } from './filter-syntax.ts';

const chain = (...filters: string[]) =>
  appendFilters(photoDocument('a.jpg'), filters.map(parseFilter));

test('a mask feeds the next filter and no other', () => {
  const { nodes, output } = chain('exposure', 'radial-mask', 'variable-blur', 'exposure');
  expect(Object.fromEntries(nodes.slice(1).map(({ id, inputs }) => [id, inputs]))).toEqual({
    exposure: { image: 'photo' },
    'radial-mask': { image: 'exposure' },
    'variable-blur': { image: 'exposure', mask: 'radial-mask' },
    'exposure-2': { image: 'variable-blur' },
  });
  expect(output).toBe('exposure-2');
});

test('a mask that comes last is the output', () => {
  expect(chain('exposure', 'radial-mask').output).toBe('radial-mask');
});

test.each([
  [['radial-mask', 'radial-mask'], 'no free mask input'],
  [['radial-mask', 'exposure:mask=@b.png'], 'no free mask input'],
  [['exposure:image=@b.png'], 'comes from the chain'],
  [['source:path=b.png'], 'cannot be chained'],
])('%j would drop something silently, and is refused', (filters, message) => {
  expect(() => chain(...filters)).toThrow(message);
});

test('a filter that changes a mask gets the mask before it, and the picture to snap to', () => {
  const { nodes } = chain('radial-mask', 'refine-mask:snap=20', 'exposure');
  expect(nodes.at(-2).inputs).toEqual({ mask: 'radial-mask', image: 'photo' });
  expect(nodes.at(-1).inputs).toEqual({ image: 'photo', mask: 'refine-mask' });
});

test('a name that is both a socket and a constant takes either', () => {
  expect(chain('arithmetic:secondary=0.5').nodes.at(-1).params).toEqual({ secondary: 0.5 });
  expect(chain('arithmetic:secondary=@b.png').nodes.at(-1).inputs.secondary).toBe('secondary-file');
});
