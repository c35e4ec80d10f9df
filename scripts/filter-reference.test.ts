import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FILTERS } from '../src/core/filters/catalogue.ts';
import { filterReference, REFERENCE_FILE } from './filter-reference.ts';

const written = readFileSync(REFERENCE_FILE, 'utf8');

test('docs/filters.md is up to date', async () => {
  expect(written, 'Run "npm run docs".').toBe(await filterReference());
});

test('it has one entry for each filter', () => {
  const headings = written.match(/(?<=^### ).*/gm);
  expect(headings?.toSorted()).toEqual(FILTERS.map(({ name }) => name).toSorted());
});
