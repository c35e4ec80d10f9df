// What libvips does not report of a HEIC or AVIF file (ISO/IEC 23008-12).
import type { Size } from '../../../core/geometry.ts';
import type { IccProfile } from '../icc/read-profile.ts';
import type { ReadBytes } from '../../files/read-bytes.ts';
import { profileOfCodePoints } from '../icc/stated-color.ts';
import { childrenOf, contentsOf, hasDataPastEnd, readBoxes } from '../../containers/boxes.ts';

export interface HeifFacts {
  /** As stored, before any crop or turn. */
  readonly size: Size;
  readonly stated: IccProfile | undefined;
  readonly isPremultiplied: boolean;
  readonly isAnimated: boolean;
  readonly isCutOff: boolean;
  /** Older writers crop, turn and mirror the colours alone, and mean the alpha to follow. */
  readonly unturnedAlpha: UnturnedAlpha | undefined;
}

export interface UnturnedAlpha {
  readonly item: number;
  /** Of the properties that it lacks. */
  readonly places: readonly number[];
}

/** A property's place in the file's list of them, from 1. */
export interface Association {
  readonly place: number;
  readonly isEssential: boolean;
}

interface Reference {
  readonly type: string;
  readonly from: number;
  /** The first of the items that it refers to. */
  readonly to: number;
}

type Property = readonly [type: string, contents: Buffer, place: number];

/** A full box starts with a version and flags. */
export const FULL_BOX = 4;
const TRANSFORMS = ['clap', 'irot', 'imir'];

/** Throws a RangeError if the boxes are damaged. */
export function readHeifFacts(read: ReadBytes, fileSize: number): HeifFacts {
  const top = readBoxes(read, 0, fileSize);
  const metaBox = top.find(({ type }) => type === 'meta');
  const meta = new Map(childrenOf(metaBox && contentsOf(read, metaBox), FULL_BOX));
  const primaryBox = meta.get('pitm') ?? Buffer.alloc(0);
  const primary = primaryBox.readUIntBE(FULL_BOX, idBytesOf(primaryBox));
  const references = referencesOf(meta.get('iref'));
  const properties = propertiesOf(meta.get('iprp'));
  const find = (item: number | undefined, wanted: string, start = ''): Buffer | undefined =>
    properties
      .get(item ?? -1)
      ?.find(([type, box]) => type === wanted && box.toString('latin1').startsWith(start))?.[1];
  const linked = (wanted: string): number | undefined =>
    references.find(({ type, from }) => type === wanted && from === primary)?.to;

  const extent = find(primary, 'ispe') ?? Buffer.alloc(0);
  // A grid may leave its colours to its tiles.
  const nclx = find(primary, 'colr', 'nclx') ?? find(linked('dimg'), 'colr', 'nclx');
  const transformsOf = (item: number): number[] =>
    (properties.get(item) ?? []).flatMap(([type, , place]) =>
      TRANSFORMS.includes(type) ? place : [],
    );
  const alpha = references.find(
    ({ type, from, to }) =>
      type === 'auxl' && to === primary && find(from, 'auxC')?.includes('alpha'),
  )?.from;
  const places = transformsOf(primary);
  const isUnturned = alpha !== undefined && places.length > 0 && transformsOf(alpha).length === 0;
  return {
    size: { width: extent.readUInt32BE(FULL_BOX), height: extent.readUInt32BE(FULL_BOX + 4) },
    stated: nclx && profileOfCodePoints(nclx.readUInt16BE(4), nclx.readUInt16BE(6)),
    isPremultiplied: linked('prem') !== undefined,
    isAnimated: top.some(({ type }) => type === 'moov'),
    isCutOff: hasDataPastEnd(read, fileSize),
    unturnedAlpha: isUnturned ? { item: alpha, places } : undefined,
  };
}

function idBytesOf([version]: Buffer): number {
  return version === 0 ? 2 : 4;
}

function referencesOf(iref: Buffer | undefined): Reference[] {
  const width = iref ? idBytesOf(iref) : 0;
  return childrenOf(iref, FULL_BOX).map(([type, box]) => ({
    type,
    from: box.readUIntBE(0, width),
    to: box.readUIntBE(width + 2, width),
  }));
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
  let at = FULL_BOX;
  const next = (bytes: number): number => ipma.readUIntBE((at += bytes) - bytes, bytes);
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
