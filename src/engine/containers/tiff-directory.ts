// A TIFF file and an EXIF block share one structure: a tree of directories of tagged fields.
import { bytesOf } from '../../core/pixels.ts';
import type { ReadBytes } from '../files/read-bytes.ts';

export const HEADER_BYTES = 8;
const ENTRY_BYTES = 12;
/** Far more than any camera writes in one field; a larger one is picture data, or damage. */
const MAX_FIELD_BYTES = 1 << 20;

export const FIELD_TYPES = { byte: 1, text: 2, short: 3, long: 4, rational: 5, bytes: 7 } as const;

/** By type code: the bytes in one number, and the numbers in one value. */
// prettier-ignore
const LAYOUTS: Readonly<Record<number, readonly [width: number, numbers: number]>> = {
  1: [1, 1], 2: [1, 1], 3: [2, 1], 4: [4, 1], 5: [4, 2], 6: [1, 1], 7: [1, 1],
  8: [2, 1], 9: [4, 1], 10: [4, 2], 11: [4, 1], 12: [8, 1], 13: [4, 1], 129: [1, 1],
};

// prettier-ignore
const SIGNED_READERS: Readonly<Record<number, `read${'Int16' | 'Int32' | 'Float' | 'Double'}LE`>> = {
  8: 'readInt16LE', 9: 'readInt32LE', 10: 'readInt32LE', 11: 'readFloatLE', 12: 'readDoubleLE',
};

export type ByteOrder = 'II' | 'MM';

export interface Field {
  readonly type: number;
  /** Little-endian, whatever the file's order. */
  readonly bytes: Uint8Array;
  /** Where the bytes lie. When it is given for writing, putting them there is the caller's job. */
  readonly offset?: number;
}

export type Directory = ReadonlyMap<number, Field | Directory>;

export function field(type: keyof typeof FIELD_TYPES, values: ArrayLike<number>): Field {
  const code = FIELD_TYPES[type];
  const [width] = layoutOf(code);
  const Numbers = width === 1 ? Uint8Array : width === 2 ? Uint16Array : Uint32Array;
  return { type: code, bytes: bytesOf(new Numbers(values)) };
}

/** The values of a field of whole numbers. */
export function numbersOf({ type, bytes }: Field = field('byte', [])): number[] {
  const [width] = layoutOf(type);
  if (width > 4) return [];
  const stored = Buffer.from(bytes);
  return Array.from({ length: bytes.length / width }, (_, at) =>
    stored.readUIntLE(at * width, width),
  );
}

/** The values of a field of any numeric type. A fraction over zero is read as 0. */
export function realsOf(given: Field = field('byte', [])): number[] {
  const { type, bytes } = given;
  const read = SIGNED_READERS[type];
  const [width, numbers] = layoutOf(type);
  const stored = Buffer.from(bytes);
  const parts = read
    ? Array.from({ length: bytes.length / width }, (_, at) => stored[read](at * width))
    : numbersOf(given);
  if (numbers < 2) return parts;
  return parts.flatMap((part, at) => (at % 2 ? part && parts[at - 1]! / part : []));
}

/** Olympus and Panasonic put a mark of their own where the standard has 42. */
export function readTiffHeader(read: ReadBytes): { order: ByteOrder; first: number } | undefined {
  const header = read(0, HEADER_BYTES);
  const signature = header.length === HEADER_BYTES ? header.toString('latin1', 0, 4) : '';
  if (['II*\0', 'IIRO', 'IIRS', 'IIU\0'].includes(signature)) {
    return { order: 'II', first: header.readUInt32LE(4) };
  }
  const isBigEndian = ['MM\0*', 'MMOR'].includes(signature);
  return isBigEndian ? { order: 'MM', first: header.readUInt32BE(4) } : undefined;
}

export function writeTiffHeader(order: ByteOrder, first: number): Buffer {
  return Buffer.concat([Buffer.from(order), pack(42, 2, order), pack(first, 4, order)]);
}

/** Passes over fields that are damaged, and keeps the rest. */
export function readDirectory(
  read: ReadBytes,
  order: ByteOrder,
  at: number,
  maxFieldBytes: number = MAX_FIELD_BYTES,
): Map<number, Field> {
  const unpack = (bytes: Buffer): number =>
    reorder(bytes, bytes.length, order).readUIntLE(0, bytes.length);
  const fields = new Map<number, Field>();
  const count = read(at, 2);
  const table = read(at + 2, count.length === 2 ? unpack(count) * ENTRY_BYTES : 0);
  for (let entry = 0; entry + ENTRY_BYTES <= table.length; entry += ENTRY_BYTES) {
    const part = (start: number, end: number): Buffer => table.subarray(entry + start, entry + end);
    const type = unpack(part(2, 4));
    const [width, numbers] = layoutOf(type);
    const length = unpack(part(4, 8)) * width * numbers;
    if (length === 0 || length > maxFieldBytes) continue;
    const offset = length > 4 ? unpack(part(8, 12)) : undefined;
    const bytes = offset === undefined ? part(8, 8 + length) : read(offset, length);
    if (bytes.length < length) continue;
    fields.set(unpack(part(0, 2)), { type, bytes: reorder(bytes, width, order), offset });
  }
  return fields;
}

/** Where the directory after the one `at` starts, or 0 if it is the last. */
export function nextDirectory(read: ReadBytes, order: ByteOrder, at: number): number {
  const numberAt = (offset: number, width: number): number =>
    reorder(Buffer.concat([read(offset, width)], width), width, order).readUIntLE(0, width);
  return numberAt(at + 2 + numberAt(at, 2) * ENTRY_BYTES, 4);
}

/** The entries in order of tag, then the values and directories that are too long to sit in one. */
export function writeDirectory(directory: Directory, order: ByteOrder, at: number): Buffer {
  const overflow: Buffer[] = [];
  let end = at + 2 + directory.size * ENTRY_BYTES + 4;
  const append = (bytes: Buffer): number => {
    const start = end;
    overflow.push(bytes, Buffer.alloc(bytes.length % 2));
    end += bytes.length + (bytes.length % 2);
    return start;
  };

  const entries = [...directory]
    .sort(([a], [b]) => a - b)
    .flatMap(([tag, value]) => {
      const { type, bytes, offset } =
        'bytes' in value ? value : field('long', [append(writeDirectory(value, order, end))]);
      const [width, numbers] = layoutOf(type);
      const stored = reorder(bytes, width, order);
      return [
        pack(tag, 2, order),
        pack(type, 2, order),
        pack(bytes.length / width / numbers, 4, order),
        bytes.length > 4 ? pack(offset ?? append(stored), 4, order) : Buffer.concat([stored], 4),
      ];
    });
  return Buffer.concat([pack(directory.size, 2, order), ...entries, Buffer.alloc(4), ...overflow]);
}

function layoutOf(type: number): readonly [width: number, numbers: number] {
  return LAYOUTS[type] ?? [0, 0];
}

function pack(value: number, width: number, order: ByteOrder): Buffer {
  const bytes = Buffer.alloc(width);
  bytes.writeUIntLE(value, 0, width);
  return reorder(bytes, width, order);
}

/** A copy, between little-endian and `order`, in either direction. */
function reorder(bytes: Uint8Array, width: number, order: ByteOrder): Buffer {
  const copy = Buffer.from(bytes);
  if (order === 'II' || width === 1) return copy;
  return width === 2 ? copy.swap16() : width === 4 ? copy.swap32() : copy.swap64();
}
