import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { checkFileMemory, withFileErrors } from './file-error.ts';

/** Gives fewer bytes than were asked for at the end of the file. */
export type ReadBytes = (offset: number, length: number) => Buffer;

export function readerOf(bytes: Buffer): ReadBytes {
  return (offset, length) => bytes.subarray(offset, offset + length);
}

/** For a decoder that takes its file from memory. */
export function readWhole(path: string): Promise<Buffer> {
  return withFileErrors('open', path, async () => {
    const { size } = await stat(path);
    checkFileMemory('open', path, size);
    return readFile(path);
  });
}

/** For headers, whose parts may lie anywhere in a file of gigabytes and come to a few small reads. */
export function peekInto<Result>(
  path: string,
  look: (read: ReadBytes, size: number) => Result,
): Promise<Result> {
  return withFileErrors('open', path, async () => {
    const file = openSync(path, 'r');
    try {
      const { size } = fstatSync(file);
      return look((offset, length) => {
        const available = Math.max(Math.min(length, size - offset), 0);
        checkFileMemory('open', path, available);
        const bytes = Buffer.alloc(available);
        return bytes.length > 0
          ? bytes.subarray(0, readSync(file, bytes, { position: offset }))
          : bytes;
      }, size);
    } finally {
      closeSync(file);
    }
  });
}
