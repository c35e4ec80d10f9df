// What libvips does not report of a HEIC or AVIF file (ISO/IEC 23008-12).
import type { Size } from '../../../core/geometry.ts';
import type { IccProfile } from '../icc/read-profile.ts';
import type { ReadBytes } from '../../files/read-bytes.ts';
import { profileOfCodePoints } from '../icc/stated-color.ts';
import { hasDataPastEnd, readBoxes } from '../../containers/boxes.ts';
import { FULL_BOX, HeifItems, TRANSFORMS } from '../../containers/heif-items.ts';
import type { AddedProperties } from '../../containers/heif-rewrite.ts';

export interface HeifFacts {
  /** As stored, before any crop or turn. */
  readonly size: Size;
  readonly stated: IccProfile | undefined;
  readonly isPremultiplied: boolean;
  readonly isAnimated: boolean;
  readonly isCutOff: boolean;
  /** Older writers crop, turn and mirror the colours alone, and mean the alpha to follow. */
  readonly unturnedAlpha: AddedProperties | undefined;
}

/** Throws a RangeError if the boxes are damaged. */
export function readHeifFacts(read: ReadBytes, fileSize: number): HeifFacts {
  const items = new HeifItems(read, fileSize);
  const { primary } = items;
  const alpha = items.auxiliary('alpha');
  const places = items.placesOf(primary, TRANSFORMS);
  const isUnturned =
    alpha !== undefined && places.length > 0 && items.placesOf(alpha, TRANSFORMS).length === 0;
  return {
    size: storedSizeOf(items, primary),
    stated: statedProfileOf(items, primary),
    isPremultiplied: items.targetsOf(primary, 'prem').length > 0,
    isAnimated: readBoxes(read, 0, fileSize).some(({ type }) => type === 'moov'),
    isCutOff: hasDataPastEnd(read, fileSize),
    unturnedAlpha: isUnturned ? { item: alpha, places } : undefined,
  };
}

export function storedSizeOf(items: HeifItems, item: number): Size {
  const extent = items.property(item, 'ispe') ?? Buffer.alloc(0);
  return { width: extent.readUInt32BE(FULL_BOX), height: extent.readUInt32BE(FULL_BOX + 4) };
}

/** A grid may leave its colours to its tiles. */
export function colorBoxOf(items: HeifItems, item: number, kind: string): Buffer | undefined {
  const [tile] = items.targetsOf(item, 'dimg');
  return items.property(item, 'colr', kind) ?? items.property(tile, 'colr', kind);
}

export function statedProfileOf(items: HeifItems, item: number): IccProfile | undefined {
  const nclx = colorBoxOf(items, item, 'nclx');
  return nclx && profileOfCodePoints(nclx.readUInt16BE(4), nclx.readUInt16BE(6));
}
