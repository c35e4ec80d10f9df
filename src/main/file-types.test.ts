import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { OPENABLE_EXTENSIONS } from '../core/api/files.ts';

test('the Finder is told of exactly the files that Tintype opens', () => {
  const config = readFileSync(new URL('../../electron-builder.yml', import.meta.url), 'utf8');
  const declared = [...config.matchAll(/ext: (\w+|\[.*?\])/g)].flatMap(([, list]) =>
    list.match(/\w+/g),
  );
  expect(new Set(declared.map((extension) => `.${extension}`))).toEqual(
    new Set(OPENABLE_EXTENSIONS),
  );
});
