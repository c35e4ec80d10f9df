import type { Size } from '../../core/geometry.ts';
import type { ReadBytes } from '../files/read-bytes.ts';
import {
  FIELD_TYPES,
  HEADER_BYTES,
  field,
  numbersOf,
  readDirectory,
  readTiffHeader,
  writeDirectory,
  writeTiffHeader,
  type ByteOrder,
  type Directory,
  type Field,
} from '../containers/tiff-directory.ts';
import { textOf } from './field-values.ts';
import { lensInMakerNote, type NotedLens } from './maker-note-lens.ts';

export const EXIF_PREFIX = 'Exif\0\0';

type Fields = ReadonlyMap<number, Field>;

/** What a file says of its photo. How its pixels were stored, and its thumbnail, are left behind. */
export interface Exif {
  readonly order: ByteOrder;
  readonly image: Fields;
  readonly photo: Fields;
  readonly gps?: Fields;
  /** Many makers' notes point into themselves from the block's start, so a note must never move. */
  readonly makerNote?: Required<Field>;
  /** What the note says of the lens, which is known even where the note cannot be kept. */
  readonly notedLens?: NotedLens | undefined;
}

// prettier-ignore
const TAGS = {
  make: 271, orientation: 274, chromaPosition: 531, photo: 34665, gps: 34853, makerNote: 37500,
  colorSpace: 40961, width: 40962, height: 40963, interoperability: 40965, interoperabilityIndex: 1,
};

const COLOR_SPACES = { srgb: 1, adobeRgb: 2, other: 0xffff };

/** By type, since a TIFF reader may refuse a file in which one has another. */
const DESCRIPTIVE_TAGS: Readonly<Record<number, readonly number[]>> = {
  // Title, description, make, model, software, date, artist, computer and copyright.
  [FIELD_TYPES.text]: [269, 270, 271, 272, 305, 306, 315, 316, 33432],
  // Resolution, its unit, and rating.
  [FIELD_TYPES.rational]: [282, 283],
  [FIELD_TYPES.short]: [296, 18246, 18249],
  // Windows' title, comment, author, keywords and subject.
  [FIELD_TYPES.byte]: [40091, 40092, 40093, 40094, 40095],
};

/** Compression, the subject's place in the frame, the sensor's mosaic, the old colour space, and padding. */
const STALE_PHOTO_TAGS = new Set([37122, 37396, 41492, 41730, 40965, 42240, 59932, TAGS.makerNote]);

/** A note that lies further in than a JPEG's could would need that much padding before it. */
const MAX_NOTE_OFFSET = 0xffff;
/** Some cameras state a length that is a few bytes short of what they wrote. */
const NOTE_OVERRUN = 8;
const START_OF_JPEG = Buffer.from([0xff, 0xd8, 0xff]);

export function readExif(read: ReadBytes): Exif | undefined {
  const header = readTiffHeader(read);
  if (!header) return undefined;
  const { order, first } = header;
  const image = readDirectory(read, order, first);
  const photo = directoryAt(image.get(TAGS.photo), read, order);
  const gps = directoryAt(image.get(TAGS.gps), read, order);
  const exif = exifOfDirectories({ order, image, photo, gps });
  const note = photo.get(TAGS.makerNote);
  const make = textOf(image.get(TAGS.make)) ?? '';
  const notedLens = note?.offset ? lensInMakerNote(read, order, note.offset, make) : undefined;
  return exif && { ...exif, makerNote: keepableNote(note, read), notedLens };
}

/** Cameras mark Adobe RGB as the DCF standard has it, without a profile. A few use a code of their own. */
export function saysAdobeRgb(read: ReadBytes): boolean {
  const header = readTiffHeader(read);
  if (!header) return false;
  const { order, first } = header;
  const photo = directoryAt(readDirectory(read, order, first).get(TAGS.photo), read, order);
  const [space] = numbersOf(photo.get(TAGS.colorSpace));
  const rules = directoryAt(photo.get(TAGS.interoperability), read, order);
  const index = Buffer.from(rules.get(TAGS.interoperabilityIndex)?.bytes ?? []);
  return space === COLOR_SPACES.adobeRgb || (space !== COLOR_SPACES.srgb && index.includes('R03'));
}

function directoryAt(pointer: Field | undefined, read: ReadBytes, order: ByteOrder): Fields {
  if (pointer?.bytes.length !== 4) return new Map();
  return readDirectory(read, order, Buffer.from(pointer.bytes).readUInt32LE());
}

/** Keeps what can be moved to another file, and is still true there. */
export function exifOfDirectories({
  order,
  image,
  photo,
  gps = new Map(),
}: Exif): Exif | undefined {
  const exif = {
    order,
    image: movable(image, (tag, type) => DESCRIPTIVE_TAGS[type]?.includes(tag) ?? false),
    photo: movable(photo, (tag) => !STALE_PHOTO_TAGS.has(tag)),
    gps: movable(gps, () => true),
  };
  return exif.image.size || exif.photo.size || exif.gps.size ? exif : undefined;
}

/** Makes it true of the exported pixels, which are always upright. */
export function correctExif(exif: Exif, { width, height }: Size, isSrgb: boolean): Exif {
  const image = new Map(exif.image).set(TAGS.orientation, field('short', [1]));
  const photo = new Map(exif.photo)
    .set(TAGS.colorSpace, field('short', [COLOR_SPACES[isSrgb ? 'srgb' : 'other']]))
    .set(TAGS.width, field('long', [width]))
    .set(TAGS.height, field('long', [height]));
  return { ...exif, image, photo };
}

/** Makers' notes are in formats of their own, and several hold a position or a town. */
export function exifWithoutLocation({ order, image, photo }: Exif): Exif {
  return { order, image, photo };
}

/** For the first directory of a TIFF file, where a maker's note could not keep its place. */
export function exifFields({ image, photo, gps }: Exif): Directory {
  const fields = new Map<number, Field | Directory>(image).set(TAGS.photo, photo);
  return gps?.size ? fields.set(TAGS.gps, gps) : fields;
}

/** A block that stands alone. It gives up the maker's note rather than pass `limit` bytes. */
export function exifBlock(exif: Exif, limit: number = Infinity): Buffer {
  const { order, makerNote: note } = exif;
  const photo = note ? new Map(exif.photo).set(TAGS.makerNote, note) : exif.photo;
  // The standard requires it of compressed pictures. 1 is centred, as our encoders have it.
  const image = new Map(exif.image).set(TAGS.chromaPosition, field('short', [1]));
  const fields = exifFields({ ...exif, image, photo });
  const { length } = writeDirectory(fields, order, 0);
  const noteEnd = note ? note.offset + note.bytes.length : 0;
  const at = note && HEADER_BYTES + length > note.offset ? noteEnd + (noteEnd % 2) : HEADER_BYTES;

  const block = Buffer.concat([writeTiffHeader(order, at)], Math.max(at + length, noteEnd));
  if (note && block.length > limit) return exifBlock({ ...exif, makerNote: undefined });
  block.set(writeDirectory(fields, order, at), at);
  if (note) block.set(note.bytes, note.offset);
  return block;
}

function movable(fields: Fields, keep: (tag: number, type: number) => boolean): Fields {
  const kept = [...fields].filter(([tag, { type }]) => keep(tag, type));
  return new Map(
    kept.map(([tag, { type, bytes }]) => [
      tag,
      { type, bytes: type === FIELD_TYPES.text ? terminated(bytes) : bytes },
    ]),
  );
}

function terminated(text: Uint8Array): Uint8Array {
  const end = text.indexOf(0);
  return Buffer.concat([text], (end < 0 ? text.length : end) + 1);
}

/** One that holds a preview would show what a crop has cut away. */
function keepableNote(note: Field | undefined, read: ReadBytes): Exif['makerNote'] {
  const { offset = 0 } = note ?? {};
  if (!note || offset < HEADER_BYTES || offset > MAX_NOTE_OFFSET) return undefined;
  const bytes = read(offset, note.bytes.length + NOTE_OVERRUN);
  const hasPreview = bytes.subarray(0, note.bytes.length).includes(START_OF_JPEG);
  return hasPreview ? undefined : { type: FIELD_TYPES.bytes, bytes, offset };
}
