import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { findFolderCycles } from './folder-cycles.js';

const scratch = useScratchFolder();

function cyclesAmong(sources) {
  const root = scratch();
  for (const [path, text] of Object.entries(sources)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return findFolderCycles(root);
}

test('folders that import each other are a cycle at any depth, though no two files do', () => {
  const cycles = cyclesAmong({
    'core/a/one.ts': `import { x } from '../b/one.ts';`,
    'core/b/two.tsx': `import type { Y } from '../c/deep/one.ts';`,
    'core/c/deep/two.ts': `const z = import('../../a/two.ts');`,
  });
  expect(cycles).toHaveLength(3);
  expect(cycles[0]).toEqual([
    'core/a/one.ts imports core/b/one.ts',
    'core/b/two.tsx imports core/c/deep/one.ts',
    'core/c/deep/two.ts imports core/a/two.ts',
  ]);
});

test('a folder may stand between two files beside it, and a test may import anything', () => {
  expect(
    cyclesAmong({
      'filters/catalogue.ts': `import { x } from './light/index.ts';`,
      'filters/light/exposure.ts': `import { define } from '../define.ts';`,
      'filters/light/exposure.test.ts': `import { all } from '../catalogue.ts';`,
    }),
  ).toEqual([]);
});
