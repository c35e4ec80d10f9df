import { linkSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import type { PictureInfo } from '../types.ts';
import { FileExistsError } from '../files/file-error.ts';
import { resolveTarget } from './target.ts';

const scratch = useScratchFolder();
const size = { width: 20000, height: 10 };
const source: PictureInfo = {
  ...size,
  format: 'tiff',
  depth: 32,
  hasAlpha: false,
  colorSpace: '',
  profile: 'rec2020',
  warnings: [],
};

test.each([
  ['a.JPG', 'jpeg', 8],
  ['a.png', 'png', 16],
  ['a.b.tif', 'tiff', 32],
])("%s is a %s at %i bits, in the source's gamut", async (name, format, depth) => {
  expect(await resolveTarget(scratch(name), {}, source, size, [])).toEqual({
    format,
    depth,
    profile: 'rec2020',
    quality: 92,
  });
});

test('options win over the name and the source', async () => {
  const options = { format: 'png', depth: 8, profile: 'srgb', quality: 5 } as const;
  expect(await resolveTarget(scratch('a.jpg'), options, source, size, [])).toEqual(options);
});

test.each([
  ['a.gif', {}, 'must end in .jpg, .png, .tif, .webp or .avif'],
  ['a.png', { depth: 32 }, 'PNG holds 8 or 16 bits a channel, not 32'],
  ['a.webp', {}, 'at most 16383 pixels a side'],
  ['nowhere/a.png', {}, 'nowhere does not exist'],
  ['file/a.png', {}, 'not a folder'],
  ['folder.png', { force: true }, 'it is a folder'],
] as const)('%s with %j is refused: %s', async (name, options, message) => {
  writeFileSync(scratch('file'), '');
  mkdirSync(scratch('folder.png'));
  await expect(resolveTarget(scratch(name), options, source, size, [])).rejects.toThrow(message);
});

test('an existing file is replaced only by force', async () => {
  writeFileSync(scratch('a.png'), '');
  await expect(resolveTarget(scratch('a.png'), {}, source, size, [])).rejects.toThrow(
    FileExistsError,
  );
  await expect(
    resolveTarget(scratch('a.png'), { force: true }, source, size, []),
  ).resolves.toBeDefined();
});

test.each(['a.png', 'soft.png', 'hard.png', 'here/a.png'])(
  'an input is never replaced, even as %s',
  async (name) => {
    writeFileSync(scratch('a.png'), '');
    symlinkSync('a.png', scratch('soft.png'));
    symlinkSync('.', scratch('here'));
    linkSync(scratch('a.png'), scratch('hard.png'));
    for (const force of [false, true]) {
      await expect(
        resolveTarget(scratch(name), { force }, source, size, [scratch('a.png')]),
      ).rejects.toThrow('it is an input');
    }
  },
);
