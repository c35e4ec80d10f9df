import { peekInto, readerOf, type ReadBytes } from '../../files/read-bytes.ts';
import { childrenOf, contentsOf, readBoxes } from '../../containers/boxes.ts';
import { readHeader } from './libvips-header.ts';
import { readDirectory, readTiffHeader, type Field } from '../../containers/tiff-directory.ts';
import { exifOfDirectories, readExif } from '../../metadata/exif.ts';
import { metadataOf, type Metadata } from '../../metadata/read-metadata.ts';

const TAGS = { xmp: 700, iptc: 33723 };
const UUID_BYTES = 16;

/** Without the maker's note, which in a RAW file points at data all through it. */
export async function metadataOfRaw(
  path: string,
  readPreview: () => Promise<Uint8Array | undefined>,
): Promise<Metadata> {
  const ofPreview = async (): Promise<Metadata> => {
    const jpeg = await readPreview();
    return jpeg ? metadataOf(await readHeader(path, 'jpeg', Buffer.from(jpeg))) : {};
  };
  const [own, isPanasonic] = await peekInto(
    path,
    (read, size) => [ofTiff(read) ?? ofCr3(read, size), String(read(0, 3)) === 'IIU'] as const,
  );
  // Fujifilm keeps it all in the preview, and Panasonic keeps its note there.
  const { exif, ...metadata } = own ?? (await ofPreview());
  const noted = isPanasonic ? (await ofPreview().catch(() => undefined))?.exif : exif;
  return {
    ...metadata,
    exif: exif && { ...exif, makerNote: undefined, notedLens: noted?.notedLens },
  };
}

function ofTiff(read: ReadBytes): Metadata | undefined {
  const fields = firstDirectoryOf(read);
  const block = (tag: number): Buffer | undefined => {
    const { offset, bytes } = fields.get(tag) ?? {};
    // As stored: IPTC is often typed as numbers, whose bytes a directory would reorder.
    return bytes && offset ? read(offset, bytes.length) : undefined;
  };
  return fields.size > 0
    ? { exif: readExif(read), xmp: block(TAGS.xmp), iptc: block(TAGS.iptc) }
    : undefined;
}

/** Canon's CR3 holds each directory as a TIFF file of its own. */
function ofCr3(read: ReadBytes, size: number): Metadata | undefined {
  const movie = readBoxes(read, 0, size).find(({ type }) => type === 'moov');
  if (!movie) return undefined;
  const canon = childrenOf(contentsOf(read, movie)).find(([type]) => type === 'uuid')?.[1];
  const boxes = new Map(childrenOf(canon, UUID_BYTES));
  const directory = (type: string): Map<number, Field> =>
    firstDirectoryOf(readerOf(boxes.get(type) ?? Buffer.alloc(0)));
  const [image, photo, gps] = [directory('CMT1'), directory('CMT2'), directory('CMT4')];
  return { exif: exifOfDirectories({ order: 'II', image, photo, gps }) };
}

function firstDirectoryOf(read: ReadBytes): Map<number, Field> {
  const header = readTiffHeader(read);
  return header ? readDirectory(read, header.order, header.first) : new Map();
}
