import { readerOf } from '../../files/read-bytes.ts';
import { childrenOf, contentsOf, readBoxes } from '../../containers/boxes.ts';
import { associationsOf, FULL_BOX, type UnturnedAlpha } from './heif-boxes.ts';

/** Version 1 with its flag set, in which items take four bytes and places two. */
const WIDE_IPMA = 0x01000001;
const ESSENTIAL = 0x8000;

/**
 * The file with its alpha given the colours' transforms, which libheif would not apply to it. The
 * longer `meta` box goes at the end, so that no data moves from where that box says it is.
 */
export function withAlphaTurned(file: Buffer, alpha: UnturnedAlpha): Buffer {
  const read = readerOf(file);
  const boxes = readBoxes(read, 0, file.length);
  const startOf = (index: number): number => boxes[index - 1]?.end ?? 0;
  const index = boxes.findIndex(({ type }) => type === 'meta');
  const meta = contentsOf(read, boxes[index]!);
  const children = childrenOf(meta, FULL_BOX).map(([type, contents]) =>
    box(type, type === 'iprp' ? withTransforms(contents, alpha) : [contents]),
  );
  const mended = Buffer.concat([file, box('meta', [meta.subarray(0, FULL_BOX), ...children])]);
  mended.write('free', startOf(index) + 4);
  // A length of 0 means "to the end", which the last box no longer is.
  const last = startOf(boxes.length - 1);
  if (mended.readUInt32BE(last) === 0) mended.writeUInt32BE(file.length - last, last);
  return mended;
}

function withTransforms(iprp: Buffer, { item: alpha, places }: UnturnedAlpha): Buffer[] {
  const added = places.map((place) => ({ place, isEssential: true }));
  const entries = associationsOf(iprp).map(([item, own]) => {
    const all = item === alpha ? [...own, ...added] : own;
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
