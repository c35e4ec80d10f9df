import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { useScratchFolder } from '../testing/scratch-folder.ts';
import { ROOT } from './tooling/run.js';

const scratch = useScratchFolder();

const MAY_IMPORT = {
  core: [],
  engine: ['core'],
  service: ['core', 'engine'],
  main: ['core', 'engine', 'service'],
  web: ['core', 'engine', 'service'],
  cli: ['core', 'engine', 'web'],
  renderer: ['core'],
  preload: ['core'],
};

/** Lints a planted tree with the project's own settings, and names the files it refuses. */
function refusedAmong(sources) {
  const root = scratch();
  copyFileSync(join(ROOT, '.oxlintrc.json'), join(root, '.oxlintrc.json'));
  for (const [path, text] of Object.entries(sources)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const oxlint = join(ROOT, 'node_modules/.bin/oxlint');
  const { stdout, status } = spawnSync(oxlint, ['--format', 'json'], {
    cwd: root,
    encoding: 'utf8',
  });
  expect(status).toBe(1);
  return JSON.parse(stdout)
    .diagnostics.map(({ filename }) => filename)
    .toSorted();
}

test('a layer may import itself and the layers below it, and no other', () => {
  const layers = Object.keys(MAY_IMPORT);
  const pairs = layers.flatMap((from) =>
    layers.map((to) => ({ from, to, file: `src/${from}/deep/to-${to}.ts` })),
  );
  const sources = pairs.map(({ to, file }) => [file, `export { x } from '../../${to}/x.ts';`]);
  const wrong = pairs.filter(({ from, to }) => from !== to && !MAY_IMPORT[from].includes(to));

  expect(refusedAmong(Object.fromEntries(sources))).toEqual(
    wrong.map(({ file }) => file).toSorted(),
  );
});

test('type imports, dynamic imports, Node and Electron are held to the same rule', () => {
  const sources = {
    'src/core/dynamic.ts': `export const x = import('../engine/x.ts');`,
    'src/core/node.ts': `export { join } from 'node:path';`,
    'src/core/type.ts': `import type { X } from '../engine/x.ts'; export type Y = X;`,
    'src/renderer/node.tsx': `export { join } from 'node:path';`,
    'src/service/electron.ts': `export { app } from 'electron';`,
  };
  expect(refusedAmong(sources)).toEqual(Object.keys(sources));
});
