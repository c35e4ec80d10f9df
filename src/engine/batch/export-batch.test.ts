import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { patchPixels, sharpOf } from '../../../testing/picture-files.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { photoDocument } from '../../core/graph/recipe.ts';
import { Engine } from '../engine.ts';
import { exportBatch } from './export-batch.ts';
import { nameOutputs } from './name-outputs.ts';

const named = (names: string[]) => names.map((name) => ({ name }));

const scratch = useScratchFolder();

test('no two names are alike, even to a disk that ignores case and accents’ forms', async () => {
  const stem = fc.constantFrom('a', 'A', 'a-2', 'a-2-2', 'é', 'e\u0301', 'É-2', '{number}', '$&');
  const name = fc
    .tuple(stem, fc.constantFrom('.jpg', '.HEIC', '.jpeg', '.png'))
    .map((parts) => parts.join(''));
  const pattern = fc.constantFrom('{name}', 'same', '{number}');
  const property = fc.asyncProperty(
    fc.array(name, { maxLength: 30 }),
    pattern,
    async (names, pattern) => {
      const paths = await nameOutputs(named(names), { folder: scratch(), pattern, inputs: [] });
      expect(new Set(paths.map((path) => path.normalize('NFD').toUpperCase())).size).toBe(
        names.length,
      );
    },
  );
  await fc.assert(property, { seed: 1 });

  const naming = { folder: '/none', pattern: '{name}', inputs: [] };
  expect(await nameOutputs(named(['a.jpg', 'a.heic', 'a-2.dng', '$&.gif']), naming)).toEqual(
    ['a.jpg', 'a-3.jpg', 'a-2.jpg', '$&.png'].map((each) => `/none/${each}`),
  );
});

test('Cancel keeps what is finished, starts no more, and leaves no partial file', async () => {
  await sharpOf(patchPixels([[9, 9, 9]])).toFile(scratch('a.png'));
  const photos = Array(40).fill({ name: 'a.png', document: () => photoDocument(scratch('a.png')) });
  const cancelling = new AbortController();
  const written = [];
  const exporting = exportBatch(await Engine.create(), photos, {
    folder: scratch('out'),
    pattern: '{number}',
    inputs: [],
    signal: cancelling.signal,
    onOutcome(_, { result }) {
      if (written.push(result.path) === 3) cancelling.abort();
    },
  });
  await expect(exporting).rejects.toMatchObject({ name: 'AbortError' });
  expect(written.length).toBeLessThan(8);
  expect(readdirSync(scratch('out')).map((name) => scratch('out', name))).toEqual(
    written.toSorted(),
  );
});
