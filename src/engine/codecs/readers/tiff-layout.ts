// How a TIFF file stores its first picture (TIFF 6.0, sections 2, 14, 15 and 19).
import type { Size } from '../../../core/geometry.ts';
import type { ReadBytes } from '../../files/read-bytes.ts';
import {
  nextDirectory,
  numbersOf,
  readDirectory,
  readTiffHeader,
  type ByteOrder,
  type Field,
} from '../../containers/tiff-directory.ts';

// prettier-ignore
export const TAGS = {
  width: 256, height: 257, bits: 258, compression: 259, photometric: 262, fillOrder: 266,
  stripOffsets: 273, orientation: 274, samples: 277, rowsPerStrip: 278, stripLengths: 279,
  xResolution: 282, yResolution: 283, planar: 284, resolutionUnit: 296, predictor: 317,
  tileWidth: 322, tileHeight: 323, tileOffsets: 324, tileLengths: 325, extraSamples: 338,
  sampleFormat: 339, jpegTables: 347, xmp: 700, iptc: 33723, photoshop: 34377, icc: 34675,
} as const;

export const SAMPLE_FORMATS = { unsigned: 1, float: 3 } as const;

/** By photometric interpretation: grey either way up, RGB, CMYK and Lab. */
const COLOR_COUNTS: Readonly<Record<number, number>> = { 0: 1, 1: 1, 2: 3, 5: 4, 8: 3 };
/** JPEG, old and new, and WebP compress pixels. The others compress bytes, whatever they mean. */
const PICTURE_COMPRESSIONS = [6, 7, 50001];
/** A press profile may take a few megabytes. */
const MAX_FIELD_BYTES = 1 << 24;

/** Its size is as stored, before any turn. */
export interface TiffLayout extends Size {
  readonly order: ByteOrder;
  readonly fields: ReadonlyMap<number, Field>;
  readonly bits: number;
  readonly isFloat: boolean;
  readonly predictor: number;
  readonly orientation: number;
  /** The samples of a pixel, and how many of them are its colour. */
  readonly samples: number;
  readonly colors: number;
  /** Which sample is alpha, and the code that says whether it is premultiplied. */
  readonly alpha: { readonly sample: number; readonly kind: number } | undefined;
  /** One for each sample where they are stored apart, or else one. */
  readonly planes: number;
  readonly isTiled: boolean;
  /** Of a tile or a strip. */
  readonly segment: Size;
  readonly offsets: readonly number[];
  readonly lengths: readonly number[];
  readonly hasMorePages: boolean;
}

/** Nothing for a file that libvips reads well as it is, or that could not be made plain for it. */
export function readUnusualLayout(read: ReadBytes): TiffLayout | undefined {
  const layout = readLayout(read);
  if (!layout) return undefined;
  const { bits, isFloat, samples, colors, alpha, planes, isTiled } = layout;
  const isUsualDepth = isFloat
    ? bits !== 64
    : bits === 8 || bits === 16 || (samples === 1 && [1, 2, 4].includes(bits));
  // libvips reads those, but sharp can drop only all of the extra channels or none.
  const hidesAlpha = alpha !== undefined && samples > colors + 1;
  return !isUsualDepth || hidesAlpha || (isTiled && planes > 1) ? layout : undefined;
}

function readLayout(read: ReadBytes): TiffLayout | undefined {
  const header = readTiffHeader(read);
  if (!header) return undefined;
  const { order, first } = header;
  const fields = readDirectory(read, order, first, MAX_FIELD_BYTES);
  const all = (tag: number): number[] => numbersOf(fields.get(tag));
  const one = (tag: number, usual = 0): number => all(tag)[0] ?? usual;

  const [width, height] = [one(TAGS.width), one(TAGS.height)];
  const [bits, format] = [one(TAGS.bits, 1), one(TAGS.sampleFormat, SAMPLE_FORMATS.unsigned)];
  const samples = one(TAGS.samples, 1);
  const colors = COLOR_COUNTS[one(TAGS.photometric, -1)] ?? Infinity;
  const planes = one(TAGS.planar) === 2 ? samples : 1;
  const isFloat = format === SAMPLE_FORMATS.float;
  const isTiled = fields.has(TAGS.tileWidth);
  const segment = isTiled
    ? { width: one(TAGS.tileWidth), height: one(TAGS.tileHeight) }
    : { width, height: Math.min(one(TAGS.rowsPerStrip, height), height) };

  const isKnown =
    width * height * segment.width * segment.height * bits > 0 &&
    samples >= colors &&
    all(TAGS.bits).every((each) => each === bits) &&
    (isFloat ? [16, 32, 64].includes(bits) : format === SAMPLE_FORMATS.unsigned && bits <= 32) &&
    (planes === samples || !PICTURE_COMPRESSIONS.includes(one(TAGS.compression)));
  if (!isKnown) return undefined;
  return {
    width,
    height,
    order,
    fields,
    bits,
    isFloat,
    predictor: one(TAGS.predictor, 1),
    orientation: one(TAGS.orientation, 1),
    samples,
    colors,
    alpha: alphaOf(all(TAGS.extraSamples), colors, samples),
    planes,
    isTiled,
    segment,
    offsets: all(isTiled ? TAGS.tileOffsets : TAGS.stripOffsets),
    lengths: all(isTiled ? TAGS.tileLengths : TAGS.stripLengths),
    hasMorePages: nextDirectory(read, order, first) > 0,
  };
}

/** The first extra sample that is said to be alpha. Many writers leave a lone one unexplained. */
function alphaOf(kinds: readonly number[], colors: number, samples: number): TiffLayout['alpha'] {
  const index = samples === colors + 1 ? 0 : kinds.findIndex((kind) => kind > 0);
  const sample = colors + index;
  return index >= 0 && sample < samples ? { sample, kind: kinds[index] ?? 0 } : undefined;
}
