import { expect, test, vi } from 'vitest';
import { withEverydayFilters } from '../../../core/editing/edit-adjustments.ts';
import { photoDocument } from '../../../core/graph/recipe.ts';
import { SYNONYMS } from '../../base/search/synonyms.ts';
import { search } from '../../base/search/search.ts';

vi.doMock('../../base/host/client.ts', () => ({ host: { name: 'web' } }));
vi.stubGlobal('navigator', { userAgent: '' });
vi.stubGlobal('innerWidth', 1440);
vi.stubGlobal('innerHeight', 900);
const { FEATURES } = await import('../../features.ts');
const { OWN_ENTRIES } = await import('../../state/filters/entries.ts');
const { searchResultsFor } = await import('./search-results.ts');

const bare = photoDocument('/a.png');
const results = searchResultsFor(withEverydayFilters(bare), OWN_ENTRIES, []);
const bestFor = (query, among = results) =>
  search(query, among).map(({ kind, title }) => `${kind} ${title}`)[0];

test.each([
  ['bright', 'Slider Exposure'],
  ['brightness', 'Slider Exposure'],
  ['make the photo darker', 'Slider Exposure'],
  ['warm', 'Slider Temperature'],
  ['warmer', 'Slider Temperature'],
  ['shadows', 'Slider Shadows'],
  ['shad', 'Slider Shadows'],
  ['texture', 'Slider Texture'],
  ['smooth skin', 'Slider Texture'],
  ['more contrast', 'Slider Contrast'],
  ['add contrast', 'Filter Contrast'],
  ['colorful', 'Slider Vibrance'],
  ['sky', 'Slider Blue luminance'],
  ['teal', 'Look Teal and orange'],
  ['cinematic', 'Look Teal and orange'],
  ['vintage', 'Look Faded film'],
  ['blur', 'Filter Gaussian blur'],
  ['blur the background', 'Filter Variable blur'],
  ['bokeh', 'Filter Lens blur'],
  ['sharper', 'Filter Sharpen'],
  ['less noise', 'Filter Denoise'],
  ['B&W', 'Filter Black and white'],
  ['grayscale', 'Filter Black and white'],
  ['posterize', 'Filter Posterise'],
  ['dodge', 'Mask Brush mask'],
  ['graduated', 'Mask Linear mask'],
])('%j finds the %s first', (query, expected) => {
  expect(bestFor(query)).toBe(expected);
});

test('an everyday slider is found after its adjustment has been removed', () => {
  expect(bestFor('warm', searchResultsFor(bare, OWN_ENTRIES, []))).toBe('Slider Temperature');
});

test('whatever has everyday words exists, and each of them finds it', () => {
  const commands = FEATURES.flatMap((feature) => feature.commands ?? []);
  const all = [...results, ...commands.map(({ title }) => ({ title, group: '' }))];
  for (const [title, words] of SYNONYMS) {
    const named = all.filter((item) => item.title === title);
    for (const word of words) expect(search(word, named), `${word}: ${title}`).not.toEqual([]);
  }
});
