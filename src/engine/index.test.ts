import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { codeBlocks } from '../../testing/manual.ts';
import { patchPixels, sharpOf, storedPixels } from '../../testing/picture-files.ts';
import { useScratchFolder } from '../../testing/scratch-folder.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const scratch = useScratchFolder();

test('the manual’s example doubles the light, and the package’s types check its calls', async () => {
  mkdirSync(scratch('node_modules'));
  symlinkSync(ROOT, scratch('node_modules/tintype'));
  await sharpOf(patchPixels([[100, 100, 100]])).toFile(scratch('photo.jpg'));
  const [example] = codeBlocks('docs/library.md', 'js');
  writeFileSync(scratch('example.mjs'), example);
  execFileSync(process.execPath, ['example.mjs'], { cwd: scratch() });
  // 100 is 0.1274 of white's light, and twice that is encoded as 138.
  expect((await storedPixels(scratch('brighter.png'))).data[0]).toBe(138);

  const typed = example
    .replace('{ Engine }', '{ Engine, type TintypeDocument }')
    .replace('const nodes', "const nodes: TintypeDocument['nodes']")
    .replace('const document', 'const document: TintypeDocument');
  writeFileSync(
    scratch('example.mts'),
    `${typed}// @ts-expect-error\nengine.render(document, { depth: 7 });`,
  );
  const flags = [
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--target',
    'es2023',
  ];
  const checked = execFileSync(`${ROOT}node_modules/.bin/tsc`, [...flags, 'example.mts'], {
    cwd: scratch(),
  });
  expect(String(checked)).toBe('');
});
