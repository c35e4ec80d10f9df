import type { Metadata as SharpMetadata } from 'sharp';
import { peekInto, readerOf, type ReadBytes } from '../files/read-bytes.ts';
import { EXIF_PREFIX, readExif, type Exif } from './exif.ts';
import { resolutionOf, type Resolution } from './resolution.ts';

export interface Metadata {
  readonly exif?: Exif | undefined;
  readonly xmp?: Buffer | undefined;
  readonly iptc?: Buffer | undefined;
  readonly resolution?: Resolution | undefined;
}

export async function metadataOf(header: {
  path: string;
  format: string;
  metadata: SharpMetadata;
}): Promise<Metadata> {
  const { path, format, metadata } = header;
  // Before PNG had chunks for them, they were kept as text: a name, a length, then hexadecimal.
  const rawProfile = (name: string): Buffer | undefined => {
    const found = metadata.comments?.find(({ keyword }) => keyword === `Raw profile type ${name}`);
    return found && Buffer.from(found.text.split('\n').slice(3).join(''), 'hex');
  };
  const block = metadata.exif ?? rawProfile('exif') ?? rawProfile('APP1');
  return {
    exif: format === 'tiff' ? await peekInto(path, readExif) : block && exifOfBlock(block),
    xmp: metadata.xmp ?? rawProfile('xmp'),
    iptc: metadata.iptc ?? rawProfile('iptc') ?? metadata.tifftagPhotoshop,
    resolution: resolutionOf(metadata.density),
  };
}

export function exifOfBlock(block: Buffer): Exif | undefined {
  return readExif(exifReaderOf(block));
}

export function exifReaderOf(block: Buffer): ReadBytes {
  return readerOf(block.subarray(block.indexOf(EXIF_PREFIX) === 0 ? EXIF_PREFIX.length : 0));
}
