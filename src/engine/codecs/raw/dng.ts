// The fields of a DNG file that describe its sensor's picture.
import type { Rect } from '../../../core/geometry.ts';
import { directoriesOf } from '../../containers/raw-tiff.ts';
import {
  readTiffHeader,
  realsOf,
  type ByteOrder,
  type Field,
} from '../../containers/tiff-directory.ts';
import type { ReadBytes } from '../../files/read-bytes.ts';

// prettier-ignore
export const DNG_TAGS = {
  subfileType: 254, width: 256, height: 257, bits: 258, compression: 259, photometric: 262,
  make: 271, model: 272, stripOffsets: 273, orientation: 274, samples: 277, rowsPerStrip: 278,
  stripLengths: 279, planar: 284, predictor: 317, tileWidth: 322, tileHeight: 323,
  tileOffsets: 324, tileLengths: 325, sampleFormat: 339, patternSize: 33421, pattern: 33422,
  version: 50706, blackSize: 50713, black: 50714, blackByColumn: 50715, blackByRow: 50716,
  white: 50717, cropOrigin: 50719, cropSize: 50720, colorMatrix1: 50721, colorMatrix2: 50722,
  calibration1: 50723, calibration2: 50724, analogBalance: 50727, asShotNeutral: 50728,
  asShotWhiteXy: 50729, baselineExposure: 50730, illuminant1: 50778, illuminant2: 50779,
  activeArea: 50829, hueSatMap: 50938, forwardMatrix1: 50964, forwardMatrix2: 50965,
  opcodes1: 51008, opcodes2: 51009, opcodes3: 51022,
} as const;

export type DngTag = keyof typeof DNG_TAGS;

const LAYOUTS = { mosaic: 32803, linear: 34892 };

export interface Dng {
  readonly order: ByteOrder;
  /** Those of the file's first directory, and over them those of the sensor's. */
  readonly fields: ReadonlyMap<number, Field>;
  /** A field's numbers, or none. */
  readonly all: (tag: DngTag) => number[];
  /** The part of the stored picture that saw light. Crops and opcodes are measured from its corner. */
  readonly activeArea: Rect;
  readonly isMosaic: boolean;
}

/** Tags under this are TIFF's own, and those that lay out the first picture are its alone. */
const FIRST_DNG_TAG = DNG_TAGS.version;
const SHARED_TAGS: readonly number[] = [DNG_TAGS.make, DNG_TAGS.model, DNG_TAGS.orientation];

/** Nothing for any other kind of file. */
export function readDng(read: ReadBytes): Dng | undefined {
  const order = readTiffHeader(read)?.order;
  const directories = directoriesOf(read);
  const [first] = directories;
  const layoutOf = (fields: Dng['fields']): number =>
    realsOf(fields.get(DNG_TAGS.photometric))[0] ?? 0;
  const sensor = directories.find(
    (fields) =>
      Object.values(LAYOUTS).includes(layoutOf(fields)) &&
      !realsOf(fields.get(DNG_TAGS.subfileType))[0],
  );
  if (!order || !first?.has(DNG_TAGS.version) || !sensor) return undefined;

  const shared = [...first].filter(([tag]) => tag >= FIRST_DNG_TAG || SHARED_TAGS.includes(tag));
  const fields = new Map([...sensor, ...shared.filter(([tag]) => !sensor.has(tag))]);
  const all = (tag: DngTag): number[] => realsOf(fields.get(DNG_TAGS[tag]));
  const [y = 0, x = 0, bottom = all('height')[0] ?? 0, right = all('width')[0] ?? 0] =
    all('activeArea');
  const activeArea = { x, y, width: right - x, height: bottom - y };
  return { order, fields, all, activeArea, isMosaic: layoutOf(sensor) === LAYOUTS.mosaic };
}
