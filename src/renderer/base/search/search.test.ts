import { expect, test } from 'vitest';
import { matchesQuery, search } from './search.ts';

test('words match in any order, case, spelling or accent, and while half typed', () => {
  for (const query of ['', 'GRADE color', 'colou', 'gray', 'cafe']) {
    expect(matchesQuery(query, 'Colour grade', 'Warms the greys of a café.'), query).toBe(true);
  }
  expect(matchesQuery('colour blur', 'Colour grade')).toBe(false);
});

test('a match in the title comes before one in the description, and the very title first', () => {
  const items = [
    { title: 'Sharpen', group: 'Detail', description: 'Undoes a blur.' },
    { title: 'Lens blur', group: 'Detail' },
    { title: 'Exposure', group: 'Light' },
    { title: 'Blurred edges', group: 'Detail' },
    { title: 'Blur', group: 'Detail' },
  ];
  expect(search('blur', items).map(({ title }) => title)).toEqual([
    'Blur',
    'Blurred edges',
    'Lens blur',
    'Sharpen',
  ]);
});
