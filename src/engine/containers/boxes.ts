// The container of HEIC, AVIF, JPEG XL and Canon's CR3: ISO/IEC 14496-12's nested boxes.
import { readerOf, type ReadBytes } from '../files/read-bytes.ts';

export interface Box {
  readonly type: string;
  /** Of its contents. The end may lie beyond that of a file that is cut off. */
  readonly start: number;
  readonly end: number;
}

/** More than a file of tiles has in one box. */
const MAX_BOXES = 65_536;

export function readBoxes(read: ReadBytes, from: number, to: number): Box[] {
  const boxes: Box[] = [];
  for (let at = from; at + 8 <= to && boxes.length < MAX_BOXES;) {
    const head = Buffer.concat([read(at, 16)], 16);
    // A length of 1 has the real one after the type, and 0 means "to the end".
    const stated = head.readUInt32BE();
    const length = stated === 1 ? Number(head.readBigUInt64BE(8)) : stated || to - at;
    const start = at + (stated === 1 ? 16 : 8);
    at += length;
    if (at < start) break;
    boxes.push({ type: head.toString('latin1', 4, 8), start, end: at });
  }
  return boxes;
}

export function hasDataPastEnd(read: ReadBytes, size: number): boolean {
  return readBoxes(read, 0, size).some(({ type, end }) => type === 'mdat' && end > size);
}

export function contentsOf(read: ReadBytes, { start, end }: Box): Buffer {
  return read(start, end - start);
}

/** The boxes in one that is in memory, after `skip` bytes of its own. */
export function childrenOf(
  contents: Buffer | undefined,
  skip = 0,
): [type: string, contents: Buffer][] {
  if (!contents) return [];
  const read = readerOf(contents);
  return readBoxes(read, skip, contents.length).map((box) => [box.type, contentsOf(read, box)]);
}
