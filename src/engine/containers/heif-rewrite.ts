// Copies of a HEIC or AVIF file, changed so that libheif decodes what it otherwise would not.
import { readerOf } from '../files/read-bytes.ts';
import { childrenOf, contentsOf, readBoxes } from './boxes.ts';
import { associationsOf, FULL_BOX, itemEntriesOf, referencesOf } from './heif-items.ts';

export interface AddedProperties {
  readonly item: number;
  /** Of the properties that it lacks. */
  readonly places: readonly number[];
}

/** Version 1 with its flag set, in which items take four bytes and places two. */
const WIDE_IPMA = 0x01000001;
const ESSENTIAL = 0x8000;

/** Version 1, in which items take four bytes. */
const WIDE_IDS = 0x01000000;
const HIDDEN = 1;

/** The file with its alpha given the colours' transforms, which libheif would not apply to it. */
export function withAlphaTurned(file: Buffer, alpha: AddedProperties): Buffer {
  return withMeta(file, { iprp: (iprp) => withProperties(iprp, alpha) });
}

/** The file with a picture that serves the primary one, such as a gain map, in that one's place. */
export function withPrimary(file: Buffer, picture: AddedProperties): Buffer {
  const { item } = picture;
  return withMeta(file, {
    pitm: () => [number(WIDE_IDS, 4), number(item, 4)],
    iprp: (iprp) => withProperties(iprp, picture),
    iinf: (iinf) => [withShown(iinf, item)],
    iref(iref) {
      const kept = referencesOf(iref).filter(({ type, from, to }) =>
        type === 'dimg' ? !to.includes(item) : from !== item,
      );
      const boxes = kept.map(({ type, from, to }) =>
        box(type, [number(from, 4), number(to.length, 2), ...to.map((id) => number(id, 4))]),
      );
      return [number(WIDE_IDS, 4), ...boxes];
    },
  });
}

/** The new `meta` box goes at the end, so that no data moves from where that box says it is. */
function withMeta(
  file: Buffer,
  changes: Readonly<Record<string, (contents: Buffer) => Buffer[]>>,
): Buffer {
  const read = readerOf(file);
  const boxes = readBoxes(read, 0, file.length);
  const startOf = (index: number): number => boxes[index - 1]?.end ?? 0;
  const index = boxes.findIndex(({ type }) => type === 'meta');
  const meta = contentsOf(read, boxes[index]!);
  const children = childrenOf(meta, FULL_BOX).map(([type, contents]) =>
    box(type, changes[type]?.(contents) ?? [contents]),
  );
  const mended = Buffer.concat([file, box('meta', [meta.subarray(0, FULL_BOX), ...children])]);
  mended.write('free', startOf(index) + 4);
  // A length of 0 means "to the end", which the last box no longer is.
  const last = startOf(boxes.length - 1);
  if (mended.readUInt32BE(last) === 0) mended.writeUInt32BE(file.length - last, last);
  return mended;
}

function withShown(iinf: Buffer, item: number): Buffer {
  const copy = Buffer.from(iinf);
  const entry = itemEntriesOf(copy).find((each) => each.item === item)?.contents;
  entry?.writeUInt32BE(entry.readUInt32BE() & ~HIDDEN);
  return copy;
}

function withProperties(iprp: Buffer, { item: changed, places }: AddedProperties): Buffer[] {
  const added = places.map((place) => ({ place, isEssential: true }));
  const entries = associationsOf(iprp).map(([item, own]) => {
    const all = item === changed ? [...own, ...added] : own;
    const codes = all.map(({ place, isEssential }) => place + (isEssential ? ESSENTIAL : 0));
    return Buffer.concat([
      number(item, 4),
      number(all.length, 1),
      ...codes.map((code) => number(code, 2)),
    ]);
  });
  return [
    ...childrenOf(iprp).flatMap(([type, contents]) =>
      type === 'ipma' ? [] : box(type, [contents]),
    ),
    box('ipma', [number(WIDE_IPMA, 4), number(entries.length, 4), ...entries]),
  ];
}

function box(type: string, parts: readonly Buffer[]): Buffer {
  const contents = Buffer.concat(parts);
  return Buffer.concat([number(8 + contents.length, 4), Buffer.from(type, 'latin1'), contents]);
}

function number(value: number, bytes: number): Buffer {
  const stored = Buffer.alloc(bytes);
  stored.writeUIntBE(value, 0, bytes);
  return stored;
}
