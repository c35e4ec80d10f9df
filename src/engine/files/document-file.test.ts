import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { photoDocument } from '../../core/graph/recipe.ts';
import { readDocument, writeDocument } from './document-file.ts';

const scratch = useScratchFolder();

test('a folder can be moved with its document and photos', async () => {
  mkdirSync(scratch('before/edits'), { recursive: true });
  await writeDocument(
    photoDocument(scratch('before/写真 #1.jpg')),
    scratch('before/edits/a.tintype'),
  );
  renameSync(scratch('before'), scratch('after'));
  expect(readFileSync(scratch('after/edits/a.tintype'), 'utf8')).toContain('"../写真 #1.jpg"');
  expect(await readDocument(scratch('after/edits/a.tintype'))).toEqual(
    photoDocument(scratch('after/写真 #1.jpg')),
  );
});

test('a preset stays without a path', async () => {
  await writeDocument(photoDocument(''), scratch('a.tintype'));
  expect(await readDocument(scratch('a.tintype'))).toEqual(photoDocument(''));
});

test('a document is never saved over its own photo', async () => {
  writeFileSync(scratch('a.jpg'), 'original');
  await expect(
    writeDocument(photoDocument(scratch('a.jpg')), scratch('a.jpg'), { force: true }),
  ).rejects.toThrow('it is an input');
  expect(readFileSync(scratch('a.jpg'), 'utf8')).toBe('original');
});
