// A JPEG's gain map is a second JPEG after the first, with its description in its own segments.
import type { Pixels } from '../../../core/pixels.ts';
import { exifOfBlock } from '../../metadata/read-metadata.ts';
import { readProfile } from '../icc/read-profile.ts';
import { XMP_PREFIX, segmentNamed } from '../../containers/jpeg-segments.ts';
import { sharp } from '../libvips.ts';
import { peekInto, readWhole, type ReadBytes } from '../../files/read-bytes.ts';
import { readHeader, type Header } from './libvips-header.ts';
import { ISO_PREFIX, readIsoMetadata, type StoredGainMap } from '../gain-map/metadata.ts';
import { MULTI_PICTURE_PREFIX, laterPicturesIn } from '../../containers/multi-picture.ts';

/** A picture that may be the map. */
interface Candidate {
  readonly start: number;
  readonly iso: Buffer | undefined;
  readonly xmp: Buffer | undefined;
  readonly icc: Buffer | undefined;
}

/** By EXIF's orientation, from 1: whether to mirror left and right, and then how far to turn. */
// prettier-ignore
const TURNS = [
  [false, 0], [true, 0], [false, 180], [true, 180], [true, 270], [false, 90], [true, 90], [false, 270],
] as const;

export async function gainMapInJpeg(header: Header): Promise<StoredGainMap | undefined> {
  const { exif, icc } = header.metadata;
  for (const candidate of await candidatesIn(header)) {
    const { iso, xmp, start } = candidate;
    // The XML parser is loaded only for a file that needs it.
    const metadata = iso
      ? readIsoMetadata(iso)
      : xmp && (await import('../gain-map/xmp.ts')).metadataInXmp(xmp, exif && exifOfBlock(exif));
    if (!metadata) continue;
    const profile = metadata.inBasePrimaries ? icc : (candidate.icc ?? icc);
    return {
      metadata,
      profile: profile && readProfile(profile),
      decode: () => decodeAt(header, start),
    };
  }
  return undefined;
}

/** Programs that change a file's metadata often spoil one of its two lists of pictures. */
async function candidatesIn({ path, metadata: { xmp } }: Header): Promise<Candidate[]> {
  const fromEnd =
    xmp?.includes('GainMap') && (await import('../gain-map/xmp.ts')).gainMapFromEnd(xmp);
  return peekInto(path, (read, size) => {
    const index = segmentNamed(read, 0, MULTI_PICTURE_PREFIX);
    const listed = index ? laterPicturesIn(index.bytes).map((offset) => index.at + offset) : [];
    const starts = fromEnd && fromEnd < size ? [...listed, size - fromEnd] : listed;
    return starts.map((start) => candidateAt(read, start));
  });
}

function candidateAt(read: ReadBytes, start: number): Candidate {
  const named = (name: string): Buffer | undefined => segmentNamed(read, start, name)?.bytes;
  const icc = named('ICC_PROFILE\0\x01\x01');
  return { start, iso: named(ISO_PREFIX), xmp: named(XMP_PREFIX), icc };
}

/** The map is stored the same way up as the photo, whatever its own EXIF says. */
async function decodeAt({ path, metadata }: Header, start: number): Promise<Pixels> {
  const own = await readHeader(path, 'jpeg', (await readWhole(path)).subarray(start));
  const [mirrored, clockwise] = TURNS[(metadata.orientation ?? 1) - 1] ?? TURNS[0];
  const { data, info } = await sharp(own.input, { ignoreIcc: true, limitInputPixels: false })
    .flop(mirrored)
    .rotate(clockwise)
    .toColourspace(own.model === 'grey' ? 'b-w' : 'srgb')
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, channels: info.channels, depth: 8, data };
}
