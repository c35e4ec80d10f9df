// The items that a HEIC or AVIF file lists in its `meta` box (ISO/IEC 23008-12): pictures, their
// tiles, and metadata. Whatever reads them throws a RangeError if the boxes are damaged.
import { readerOf, type ReadBytes } from '../files/read-bytes.ts';
import { childrenOf, contentsOf, readBoxes } from './boxes.ts';

/** A property's place in the file's list of them, from 1. */
export interface Association {
  readonly place: number;
  readonly isEssential: boolean;
}

export interface Reference {
  readonly type: string;
  readonly from: number;
  readonly to: readonly number[];
}

type Property = readonly [type: string, contents: Buffer, place: number];

/** A full box starts with a version and flags. */
export const FULL_BOX = 4;
export const TRANSFORMS: readonly string[] = ['clap', 'irot', 'imir'];

export class HeifItems {
  readonly primary: number;
  readonly references: readonly Reference[];
  readonly #read: ReadBytes;
  readonly #meta: ReadonlyMap<string, Buffer>;
  readonly #properties: ReadonlyMap<number, readonly Property[]>;

  constructor(read: ReadBytes, fileSize: number) {
    const metaBox = readBoxes(read, 0, fileSize).find(({ type }) => type === 'meta');
    this.#read = read;
    this.#meta = new Map(childrenOf(metaBox && contentsOf(read, metaBox), FULL_BOX));
    const primaryBox = this.#meta.get('pitm') ?? Buffer.alloc(0);
    this.primary = primaryBox.readUIntBE(FULL_BOX, idBytesOf(primaryBox));
    this.references = referencesOf(this.#meta.get('iref'));
    this.#properties = propertiesOf(this.#meta.get('iprp'));
  }

  /** The contents of an item's first property of a type, whose own contents begin with `start`. */
  property(item: number | undefined, wanted: string, start = ''): Buffer | undefined {
    return this.#properties
      .get(item ?? -1)
      ?.find(([type, box]) => type === wanted && box.toString('latin1').startsWith(start))?.[1];
  }

  /** The places of an item's properties of these types. */
  placesOf(item: number, types: readonly string[]): number[] {
    const own = this.#properties.get(item) ?? [];
    return own.flatMap(([type, , place]) => (types.includes(type) ? place : []));
  }

  /** The items that `item` refers to in this way. */
  targetsOf(item: number, wanted: string): readonly number[] {
    return this.references.find(({ type, from }) => type === wanted && from === item)?.to ?? [];
  }

  /** The items that refer to `item` in this way. */
  referrersOf(item: number, wanted: string): number[] {
    return this.references.flatMap(({ type, from, to }) =>
      type === wanted && to.includes(item) ? from : [],
    );
  }

  /** The primary picture's auxiliary picture whose kind has `name` in it. */
  auxiliary(name: string): number | undefined {
    const all = this.referrersOf(this.primary, 'auxl');
    return all.find((item) => this.property(item, 'auxC')?.includes(name));
  }

  /** Four letters, such as `grid` or `Exif`. */
  typeOf(item: number): string | undefined {
    const entry = itemEntriesOf(this.#meta.get('iinf')).find((each) => each.item === item);
    return entry?.type;
  }

  dataOf(item: number): Buffer {
    const iloc = this.#meta.get('iloc') ?? Buffer.alloc(0);
    const { isInMeta, extents = [] } = locationsOf(iloc).find((each) => each.item === item) ?? {};
    const read = isInMeta ? readerOf(this.#meta.get('idat') ?? Buffer.alloc(0)) : this.#read;
    return Buffer.concat(extents.map(([offset, length]) => read(offset, length)));
  }
}

export function idBytesOf([version]: Buffer): number {
  return version === 0 ? 2 : 4;
}

/** Each call gives the big-endian number in the next so many bytes, and 0 for none. */
function cursorOver(box: Buffer): (bytes: number) => number {
  let at = FULL_BOX;
  return (bytes) => {
    const start = (at += bytes) - bytes;
    return bytes === 8 ? Number(box.readBigUInt64BE(start)) : bytes && box.readUIntBE(start, bytes);
  };
}

export function referencesOf(iref: Buffer | undefined): Reference[] {
  const width = iref ? idBytesOf(iref) : 0;
  return childrenOf(iref, FULL_BOX).map(([type, box]) => ({
    type,
    from: box.readUIntBE(0, width),
    to: Array.from({ length: box.readUInt16BE(width) }, (_, index) =>
      box.readUIntBE(width + 2 + index * width, width),
    ),
  }));
}

/** Each `contents` is that of an `infe` box, and lies within `iinf`. */
export function itemEntriesOf(
  iinf: Buffer | undefined,
): { item: number; type: string; contents: Buffer }[] {
  return childrenOf(iinf, FULL_BOX + (iinf ? idBytesOf(iinf) : 0)).map(([, contents]) => {
    const width = contents[0] === 3 ? 4 : 2;
    // Between the two is the number of a scheme of protection.
    const typeAt = FULL_BOX + width + 2;
    const type = contents.toString('latin1', typeAt, typeAt + 4);
    return { item: contents.readUIntBE(FULL_BOX, width), type, contents };
  });
}

function locationsOf(
  iloc: Buffer,
): { item: number; isInMeta: boolean; extents: (readonly [offset: number, length: number])[] }[] {
  const next = cursorOver(iloc);
  const [version = 0] = iloc;
  const widths = next(2);
  const widthAt = (nibble: number): number => (widths >> (12 - 4 * nibble)) & 15;
  const idBytes = version < 2 ? 2 : 4;
  return Array.from({ length: next(idBytes) }, () => {
    const item = next(idBytes);
    const isInMeta = version > 0 && next(2) === 1;
    next(2);
    const base = next(widthAt(2));
    const extents = Array.from({ length: next(2) }, () => {
      next(version > 0 ? widthAt(3) : 0);
      return [base + next(widthAt(0)), next(widthAt(1))] as const;
    });
    return { item, isInMeta, extents };
  });
}

/** By item. `ipco` lists the properties, and each `ipma` gives items their places in that list. */
function propertiesOf(iprp: Buffer | undefined): Map<number, Property[]> {
  const all = childrenOf(new Map(childrenOf(iprp)).get('ipco')).map(
    ([type, contents], index): Property => [type, contents, index + 1],
  );
  return new Map(
    associationsOf(iprp).map(([item, own]) => [
      item,
      own.flatMap(({ place }) => all.slice(place - 1, place)),
    ]),
  );
}

export function associationsOf(iprp: Buffer | undefined): [item: number, Association[]][] {
  return childrenOf(iprp).flatMap(([type, box]) => (type === 'ipma' ? [...entriesOf(box)] : []));
}

function* entriesOf(ipma: Buffer): Generator<[item: number, Association[]]> {
  const next = cursorOver(ipma);
  // The top bit of a place says whether the property is essential.
  const [bytes, essential] = ipma.readUInt8(3) & 1 ? [2, 0x8000] : [1, 0x80];
  const nextPlace = (): Association => {
    const stored = next(bytes);
    return { place: stored % essential, isEssential: stored >= essential };
  };
  for (let items = next(4); items > 0; items--) {
    yield [next(idBytesOf(ipma)), Array.from({ length: next(1) }, nextPlace)];
  }
}
