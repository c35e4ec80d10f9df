import {
  lstatSync,
  readFileSync,
  readdirSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { expect, test } from 'vitest';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { writeAtomically } from './atomic-write.ts';
import { FileExistsError } from './file-error.ts';

const scratch = useScratchFolder();

function* interruptedBy(event: () => void) {
  yield Buffer.from('first half, ');
  event();
  yield Buffer.from('second half');
}

function expectOnly(contents: string) {
  expect(readdirSync(scratch())).toEqual(['a']);
  expect(readFileSync(scratch('a'), 'utf8')).toBe(contents);
}

test('a write leaves its file and nothing else', async () => {
  expect(await writeAtomically(scratch('a'), 'é')).toBe(2);
  expectOnly('é');
});

test('a name as long as the disk allows can be written', async () => {
  expect(await writeAtomically(scratch('a'.repeat(255)), 'new')).toBe(3);
});

test('a file that appears during the write is not replaced', async () => {
  const contents = interruptedBy(() => writeFileSync(scratch('a'), 'theirs'));
  await expect(writeAtomically(scratch('a'), contents)).rejects.toThrow(FileExistsError);
  expectOnly('theirs');
});

test.each([
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the disk is read-only'],
  ['EACCES', 'permission is denied'],
])('%s is put in plain words, and the old file survives', async (code, reason) => {
  writeFileSync(scratch('a'), 'old');
  const contents = interruptedBy(() => {
    throw Object.assign(new Error(code), { code, syscall: 'write' });
  });
  await expect(writeAtomically(scratch('a'), contents, { force: true })).rejects.toThrow(
    `Cannot write "a": ${reason}.`,
  );
  expectOnly('old');
});

test('cancelling half way keeps the old file', async () => {
  writeFileSync(scratch('a'), 'old');
  const controller = new AbortController();
  const contents = interruptedBy(() => controller.abort());
  await expect(
    writeAtomically(scratch('a'), contents, { force: true, signal: controller.signal }),
  ).rejects.toMatchObject({ name: 'AbortError' });
  expectOnly('old');
});

test('replacing through a link keeps the link, and the permissions', async () => {
  writeFileSync(scratch('a'), 'old', { mode: 0o600 });
  symlinkSync('a', scratch('link'));
  await writeAtomically(scratch('link'), 'new', { force: true });
  expect(lstatSync(scratch('link')).isSymbolicLink()).toBe(true);
  expect(readFileSync(scratch('a'), 'utf8')).toBe('new');
  expect(statSync(scratch('a')).mode & 0o777).toBe(0o600);
});
