import { closeSync, openSync, readSync } from 'node:fs';
import { readHeader } from '../codecs/header.ts';
import { EXIF_PREFIX, readExif } from './exif.ts';
import type { Exif } from './exif.ts';

export interface Metadata {
  readonly exif?: Exif | undefined;
  readonly xmp?: Buffer | undefined;
  readonly iptc?: Buffer | undefined;
}

export async function readMetadata(path: string): Promise<Metadata> {
  const { format, metadata } = await readHeader(path);
  // Before PNG had chunks for them, they were kept as text: a name, a length, then hexadecimal.
  const rawProfile = (name: string): Buffer | undefined => {
    const found = metadata.comments?.find(({ keyword }) => keyword === `Raw profile type ${name}`);
    return found && Buffer.from(found.text.split('\n').slice(3).join(''), 'hex');
  };
  const block = metadata.exif ?? rawProfile('exif') ?? rawProfile('APP1');
  return {
    exif: format === 'tiff' ? exifOfTiff(path) : block && exifOfBlock(block),
    xmp: metadata.xmp ?? rawProfile('xmp'),
    iptc: metadata.iptc ?? rawProfile('iptc') ?? metadata.tifftagPhotoshop,
  };
}

function exifOfBlock(block: Buffer): Exif | undefined {
  const start = block.indexOf(EXIF_PREFIX) === 0 ? EXIF_PREFIX.length : 0;
  return readExif((offset, length) => block.subarray(start + offset, start + offset + length));
}

/** Its fields may lie anywhere in a file of gigabytes, and come to a few small reads. */
function exifOfTiff(path: string): Exif | undefined {
  const file = openSync(path, 'r');
  try {
    return readExif((offset, length) => {
      const bytes = Buffer.alloc(length);
      return bytes.subarray(0, readSync(file, bytes, 0, length, offset));
    });
  } finally {
    closeSync(file);
  }
}
