// Most cameras' RAW files are TIFF inside, where a TIFF reader would find only the thumbnail.
import type { ReadBytes } from '../files/read-bytes.ts';
import {
  nextDirectory,
  numbersOf,
  readDirectory,
  readTiffHeader,
  type Field,
} from './tiff-directory.ts';

type Fields = ReadonlyMap<number, Field>;

// prettier-ignore
const TAGS = {
  compression: 259, photometric: 262, stripOffsets: 273, stripLengths: 279, tileOffsets: 324,
  tileLengths: 325, subdirectories: 330, dngVersion: 50706,
};

/** Colour filter array, and linear raw. */
const SENSOR_LAYOUTS = new Set([32803, 34892]);
/** Sony's, Epson's, Samsung's, Nikon's, Kodak's and Pentax's own. */
const CAMERA_COMPRESSIONS = new Set([32767, 32769, 32770, 32772, 34713, 65000, 65535]);
const MAX_DIRECTORIES = 16;

export function holdsSensorData(read: ReadBytes): boolean {
  return directoriesOf(read).some(
    (fields) =>
      fields.has(TAGS.dngVersion) ||
      SENSOR_LAYOUTS.has(numbersOf(fields.get(TAGS.photometric))[0] ?? 0) ||
      CAMERA_COMPRESSIONS.has(numbersOf(fields.get(TAGS.compression))[0] ?? 0),
  );
}

export function hasPicturePastEnd(read: ReadBytes, size: number): boolean {
  return directoriesOf(read).some((fields) => {
    const offsets = numbersOf(fields.get(TAGS.stripOffsets) ?? fields.get(TAGS.tileOffsets));
    const lengths = numbersOf(fields.get(TAGS.stripLengths) ?? fields.get(TAGS.tileLengths));
    return offsets.some((offset, index) => offset + (lengths[index] ?? 0) > size);
  });
}

export function directoriesOf(read: ReadBytes): Fields[] {
  const header = readTiffHeader(read);
  if (!header) return [];
  const { order } = header;
  const first = readDirectory(read, order, header.first);
  const others = numbersOf(first.get(TAGS.subdirectories)).slice(0, MAX_DIRECTORIES);
  let at = header.first;
  while ((at = nextDirectory(read, order, at)) > 0 && others.length < MAX_DIRECTORIES)
    others.push(at);
  return [first, ...others.map((start) => readDirectory(read, order, start))];
}
