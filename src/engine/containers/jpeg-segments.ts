// A JPEG segment is a marker, a length that counts itself, and a body.
import type { ReadBytes } from '../files/read-bytes.ts';

export const XMP_PREFIX = 'http://ns.adobe.com/xap/1.0/\0';

export function words(...values: readonly number[]): Buffer {
  return Buffer.from(values.flatMap((value) => [value >> 8, value & 0xff]));
}

export function endOfSegment(file: Buffer, at: number): number {
  return at + 2 + file.readUInt16BE(at + 2);
}

export function segmentAt(file: Buffer, marker: number): number {
  let at = 2;
  while (file.readUInt16BE(at) !== marker) at = endOfSegment(file, at);
  return at;
}

/** `name` starts the body, and says what the rest is. */
export function segment(marker: number, name: string, body: Buffer): Buffer[] {
  const start = Buffer.from(name);
  return [words(marker, 2 + start.length + body.length), start, body];
}

/** What follows the name in a segment, and where in the file that lies. */
export interface Contents {
  readonly bytes: Buffer;
  readonly at: number;
}

/** Looks among the segments before the first scan of the picture at `start`, if there is one. */
export function segmentNamed(read: ReadBytes, start: number, name: string): Contents | undefined {
  if (!read(start, 2).equals(words(0xffd8))) return undefined;
  for (let at = start + 2; ;) {
    const head = read(at, 4 + name.length);
    if (head.length < 4 || head[0] !== 0xff || head[1] === 0xda) return undefined;
    // Any marker may be padded with more of its first byte.
    const end = head[1] === 0xff ? at + 1 : at + endOfSegment(head, 0);
    const body = at + head.length;
    if (head.toString('latin1', 4) === name) return { bytes: read(body, end - body), at: body };
    at = end;
  }
}
