import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './tooling/run.js';

const MANUAL = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name));
const PAGES = ['README.md', 'src/renderer/README.md', ...MANUAL];

function proseOf(page: string): string {
  return readFileSync(join(ROOT, page), 'utf8').replaceAll(/^```.*?^```/gms, '');
}

/** As GitHub makes them from the headings. */
function anchorsOf(page: string): string[] {
  return (proseOf(page).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function linksOf(page: string): { path: string; anchor: string | undefined }[] {
  return (proseOf(page).match(/(?<=\]\()(?!\w+:)[^)\s]+(?=\))/g) ?? []).map((link) => {
    const [path, anchor] = link.split('#');
    return { path: path ? join(dirname(page), path) : page, anchor };
  });
}

test.each(PAGES)('every link in %s leads to a file, and to a heading of it', (page) => {
  const broken = linksOf(page).filter(
    ({ path, anchor }) =>
      !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test('every page of the manual is linked from another', () => {
  const linked = PAGES.flatMap((page) => linksOf(page).filter(({ path }) => path !== page));
  expect(MANUAL.filter((page) => !linked.some(({ path }) => path === page))).toEqual([]);
});
