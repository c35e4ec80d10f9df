import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../tooling/run.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

test('docs/licences.md lists what a Mac installs, each under the licence that it declares', () => {
  const listed = [...read('docs/licences.md').matchAll(/^\| `(.+?)` +\| (\S+)/gm)];
  // Only sharp's fallback for other systems uses these.
  const elsewhere = /wasm32|@emnapi/;
  const shipped = Object.entries(JSON.parse(read('package-lock.json')).packages)
    .filter(([path, { dev, devOptional }]) => path && !dev && !devOptional && !elsewhere.test(path))
    .filter(([, { os }]) => !os || os.includes('darwin'))
    .map(([path, { license }]) => [
      path
        .split('node_modules/')
        .at(-1)
        .replace(/darwin-.*/, '*'),
      license,
    ]);
  expect(Object.fromEntries(listed.map(([, name, licence]) => [name, licence]))).toEqual(
    Object.fromEntries(shipped),
  );
});

test('the window’s bundle holds only what the page says', () => {
  const licences = [...read('dist/renderer/licences.md').matchAll(/^## \S+ - \S+(.*)$/gm)].map(
    ([, named]) => named,
  );
  expect(licences.length).toBeGreaterThan(10);
  expect(
    licences.filter((named) => !/^ \((MIT|ISC|0BSD|BSD-\d-Clause|BlueOak-1\.0\.0)\)$/.test(named)),
  ).toEqual([]);
});
