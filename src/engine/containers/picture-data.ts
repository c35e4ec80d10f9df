// Where in a file the picture itself lies: the bytes that a tool copies unchanged when it rewrites
// a rating, keywords or a date.

import type { ReadBytes } from '../files/read-bytes.ts';
import { childrenOf, contentsOf, readBoxes } from './boxes.ts';
import { directoriesOf } from './raw-tiff.ts';
import { numbersOf } from './tiff-directory.ts';

export interface Span {
  readonly start: number;
  readonly end: number;
}

type Finder = (read: ReadBytes, size: number) => Span[];

/* oxlint-disable no-control-regex */
const FINDERS: readonly (readonly [signature: RegExp, find: Finder])[] = [
  [/^\xff\xd8\xff/, inJpeg],
  [/^\x89PNG/, inPng],
  [/^(II[*RU]|MM[\0O])/, inTiff],
  [/^RIFF.{4}WEBP/s, inWebp],
  [/^.{4}(ftyp|JXL |moov|mdat|wide)/s, inBoxes],
];
/* oxlint-enable no-control-regex */

/** A file of any other format, or one whose structure is damaged, counts whole. */
export function pictureDataOf(read: ReadBytes, size: number): Span[] {
  const head = read(0, 12).toString('latin1');
  const [, find] = FINDERS.find(([signature]) => signature.test(head)) ?? [];
  try {
    const spans = (find?.(read, size) ?? [])
      .map(({ start, end }) => ({ start, end: Math.min(end, size) }))
      .filter(({ start, end }) => start < end);
    if (spans.length > 0) return spans;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return [{ start: 0, end: size }];
}

const MARKERS = { startOfScan: 0xda, firstOfMetadata: 0xe0, padding: 0xff };

/** The frame's header and tables, and all from the first scan on. */
function inJpeg(read: ReadBytes, size: number): Span[] {
  const spans: Span[] = [];
  for (let start = 2; ;) {
    const head = read(start, 4);
    const marker = head.readUInt8(1);
    if (head[0] !== 0xff) return [];
    if (marker === MARKERS.startOfScan) return [...spans, { start, end: size }];
    const end = start + (marker === MARKERS.padding ? 1 : 2 + head.readUInt16BE(2));
    if (marker < MARKERS.firstOfMetadata) spans.push({ start, end });
    start = end;
  }
}

function inPng(read: ReadBytes, size: number): Span[] {
  const spans: Span[] = [];
  for (let start = 8; start + 8 <= size;) {
    const head = read(start, 8);
    const [type, end] = [head.toString('latin1', 4), start + 12 + head.readUInt32BE()];
    if (type === 'IEND' || !/^[a-z]{4}$/i.test(type)) break;
    if (type === 'IHDR' || type === 'PLTE' || type === 'IDAT') spans.push({ start, end });
    start = end;
  }
  return spans;
}

const TAGS = { stripOffsets: 273, stripLengths: 279, tileOffsets: 324, tileLengths: 325 };

/** The strips or tiles of the largest picture. The others are previews, which get rewritten. */
function inTiff(read: ReadBytes): Span[] {
  const pictures = directoriesOf(read).map((fields) => {
    const starts = numbersOf(fields.get(TAGS.stripOffsets) ?? fields.get(TAGS.tileOffsets));
    const lengths = numbersOf(fields.get(TAGS.stripLengths) ?? fields.get(TAGS.tileLengths));
    const spans = starts.map((start, index) => ({ start, end: start + (lengths[index] ?? 0) }));
    return { spans, bytes: lengths.reduce((sum, length) => sum + length, 0) };
  });
  return pictures.sort((a, b) => b.bytes - a.bytes)[0]?.spans ?? [];
}

function inWebp(read: ReadBytes, size: number): Span[] {
  const spans: Span[] = [];
  for (let at = 12; at + 8 <= size;) {
    const head = read(at, 8);
    const [start, length] = [at + 8, head.readUInt32LE(4)];
    const isPixels = /^(VP8[ L]|ALPH|ANMF)/.test(head.toString('latin1'));
    if (isPixels) spans.push({ start, end: start + length });
    at = start + length + (length % 2);
  }
  return spans;
}

/** HEIC and AVIF keep their metadata among their pixels. Clips, CR3 and JPEG XL keep it apart. */
function inBoxes(read: ReadBytes, size: number): Span[] {
  const boxes = readBoxes(read, 0, size);
  const meta = boxes.find(({ type }) => type === 'meta');
  const items = meta ? codedItemsOf(new Map(childrenOf(contentsOf(read, meta), 4))) : [];
  return items.length > 0 ? items : boxes.filter(({ type }) => /^(mdat|jxl[cp])$/.test(type));
}

/** By ISO/IEC 14496-12, 8.11: `iinf` gives each item's type, and `iloc` its extents. */
function codedItemsOf(meta: ReadonlyMap<string, Buffer>): Span[] {
  const [types, places] = [meta.get('iinf'), meta.get('iloc')];
  if (!types || !places) return [];
  const coded = childrenOf(types, types[0] === 0 ? 6 : 8).flatMap(([, entry]) => {
    const idBytes = entry[0] === 2 ? 2 : 4;
    const type = entry.toString('latin1', 6 + idBytes, 10 + idBytes);
    return type === 'hvc1' || type === 'av01' ? [entry.readUIntBE(4, idBytes)] : [];
  });
  const extents = new Map(extentsOf(places));
  return coded.sort((a, b) => a - b).flatMap((id) => extents.get(id) ?? []);
}

function* extentsOf(iloc: Buffer): Generator<[item: number, extents: Span[]]> {
  let at = 0;
  function next(bytes: number): number {
    let value = 0;
    for (const end = at + bytes; at < end; at++) value = value * 256 + iloc.readUInt8(at);
    return value;
  }
  const version = next(4) >>> 24;
  const widths = next(2);
  const widthAt = (shift: number): number => (widths >> shift) & 15;
  const idBytes = version < 2 ? 2 : 4;
  for (let items = next(idBytes); items > 0; items--) {
    const id = next(idBytes);
    // How the item is constructed, and which file holds it.
    next(version > 0 ? 4 : 2);
    const base = next(widthAt(4));
    const extents = Array.from({ length: next(2) }, () => {
      next(version > 0 ? widthAt(0) : 0);
      const start = base + next(widthAt(12));
      return { start, end: start + next(widthAt(8)) };
    });
    yield [id, extents];
  }
}
