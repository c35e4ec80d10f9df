// CIPA DC-007's Multi-Picture Format: a segment that lists the JPEG pictures which follow the first.
import { readerOf } from '../files/read-bytes.ts';
import {
  HEADER_BYTES,
  field,
  readDirectory,
  readTiffHeader,
  writeDirectory,
  writeTiffHeader,
} from './tiff-directory.ts';

export const MULTI_PICTURE_PREFIX = 'MPF\0';

const TAGS = { version: 0xb000, count: 0xb001, entries: 0xb002 };
const ENTRY_BYTES = 16;
const PRIMARY_PICTURE = 0x030000;

/** Where they start. Offsets count from the start of the index, which follows the prefix. */
export function laterPicturesIn(index: Buffer): number[] {
  const header = readTiffHeader(readerOf(index));
  if (!header) return [];
  const directory = readDirectory(readerOf(index), header.order, header.first);
  const entries = Buffer.from(directory.get(TAGS.entries)?.bytes ?? []);
  const numberAt = (at: number): number =>
    header.order === 'II' ? entries.readUInt32LE(at) : entries.readUInt32BE(at);
  return Array.from({ length: Math.floor(entries.length / ENTRY_BYTES) }, (_, picture) =>
    numberAt(picture * ENTRY_BYTES + 8),
  ).slice(1);
}

/** The index of two pictures. Its own length does not depend on theirs. */
export function indexOfPair(
  firstLength: number,
  second: { offset: number; length: number },
): Buffer {
  const entries = Buffer.alloc(2 * ENTRY_BYTES);
  [PRIMARY_PICTURE, firstLength, 0, 0, 0, second.length, second.offset].forEach((word, index) =>
    entries.writeUInt32BE(word, 4 * index),
  );
  const directory = new Map([
    [TAGS.version, field('bytes', Buffer.from('0100'))],
    [TAGS.count, field('long', [2])],
    [TAGS.entries, field('bytes', entries)],
  ]);
  return Buffer.concat([
    writeTiffHeader('MM', HEADER_BYTES),
    writeDirectory(directory, 'MM', HEADER_BYTES),
  ]);
}
