// A TIFF that libvips cannot read is rewritten in memory as a plain one that it can: interleaved
// and uncompressed, at 8 bits, 16 or float. Its colours and orientation are then read as any other's.
import type { Size } from '../../../core/geometry.ts';
import type { Depth, Samples } from '../../../core/pixels.ts';
import { checkFileMemory } from '../../files/file-error.ts';
import { metadataOf } from '../../metadata/read-metadata.ts';
import { writeProfile } from '../icc/write-profile.ts';
import { peekInto } from '../../files/read-bytes.ts';
import {
  FIELD_TYPES,
  HEADER_BYTES,
  field,
  writeDirectory,
  writeTiffHeader,
  type Field,
} from '../../containers/tiff-directory.ts';
import { floatReaderOf } from '../../containers/tiff-samples.ts';
import { readHeader } from './libvips-header.ts';
import { decodeWithLibvips, openWithLibvips } from './libvips.ts';
import {
  checkSize,
  EXTRA_CHANNELS,
  unreadable,
  withFaults,
  type PictureFile,
} from './picture-file.ts';
import { readUnusualLayout, SAMPLE_FORMATS, TAGS, type TiffLayout } from './tiff-layout.ts';
import { storedRowsOf } from './tiff-rows.ts';

const ONE_PIXEL = { width: 1, height: 1 };
const ARRAYS = { 8: Uint8Array, 16: Uint16Array, 32: Float32Array };

// prettier-ignore
const KEPT_TAGS: readonly number[] = [
  TAGS.photometric, TAGS.orientation, TAGS.xResolution, TAGS.yResolution, TAGS.resolutionUnit,
  TAGS.xmp, TAGS.iptc, TAGS.photoshop, TAGS.icc,
];

export async function openTiff(path: string): Promise<PictureFile> {
  const layout = await peekInto(path, readUnusualLayout);
  if (!layout) return openWithLibvips(path, 'tiff');
  checkSize(path, layout);
  const { width, height, orientation, samples, alpha, hasMorePages } = layout;
  const header = await readHeader(path, 'tiff', blankFile(path, layout, ONE_PIXEL).file);
  return {
    ...(orientation > 4 ? { width: height, height: width } : { width, height }),
    depth: header.depth,
    hasAlpha: alpha !== undefined,
    readMetadata: () => metadataOf(header),

    async decode() {
      const file = await plainFile(path, layout).catch(unreadable(path, 'tiff'));
      return withFaults(
        await decodeWithLibvips(await readHeader(path, 'tiff', file)),
        samples > channelsOf(layout) && EXTRA_CHANNELS,
        hasMorePages && 'has several pages, and only the first is used',
      );
    },
  };
}

function channelsOf({ colors, alpha }: TiffLayout): number {
  return colors + (alpha ? 1 : 0);
}

/** Integers of over 16 bits become floats, to keep their shadows. libvips has no such CMYK. */
function depthOf({ bits, isFloat, colors }: TiffLayout): Depth {
  if (isFloat || (bits > 16 && colors < 4)) return 32;
  return bits > 8 ? 16 : 8;
}

async function plainFile(path: string, layout: TiffLayout): Promise<Buffer> {
  const { width, segment, samples, planes, colors, alpha } = layout;
  const { file, data } = blankFile(path, layout, layout);
  const [channels, stride, sampleAt] = [channelsOf(layout), samples / planes, samplerOf(layout)];
  for await (const rows of storedRowsOf(path, layout)) {
    for (const { x, y, plane, bytes } of rows) {
      const count = Math.min(segment.width, width - x);
      for (let channel = 0; channel < channels; channel++) {
        const sample = (alpha && channel === colors ? alpha.sample : channel) - plane;
        if (sample < 0 || sample >= stride) continue;
        const start = (y * width + x) * channels + channel;
        for (let pixel = 0; pixel < count; pixel++) {
          data[start + pixel * channels] = sampleAt(bytes, pixel * stride + sample);
        }
      }
    }
  }
  return file;
}

/** A plain file with the layout's colours and metadata, and a view of its samples. */
function blankFile(path: string, layout: TiffLayout, size: Size): { file: Buffer; data: Samples } {
  const [depth, channels] = [depthOf(layout), channelsOf(layout)];
  const count = size.width * size.height * channels;
  const length = (count * depth) / 8;
  const each = (value: number): Field => field('short', Array<number>(channels).fill(value));
  const directoryFor = (start: number): Buffer => {
    const fields = keptFields(layout)
      .set(TAGS.width, field('long', [size.width]))
      .set(TAGS.height, field('long', [size.height]))
      .set(TAGS.bits, each(depth))
      .set(TAGS.samples, field('short', [channels]))
      .set(TAGS.sampleFormat, each(SAMPLE_FORMATS[depth === 32 ? 'float' : 'unsigned']))
      .set(TAGS.stripOffsets, field('long', [start]))
      .set(TAGS.stripLengths, field('long', [length]));
    return writeDirectory(fields, 'II', HEADER_BYTES);
  };
  const start = 4 * Math.ceil((HEADER_BYTES + directoryFor(0).length) / 4);
  checkFileMemory('open', path, start + length, size);
  const memory = new ArrayBuffer(start + length);
  const file = Buffer.from(memory);
  file.set(Buffer.concat([writeTiffHeader('II', HEADER_BYTES), directoryFor(start)]));
  return { file, data: new ARRAYS[depth](memory, start, count) };
}

function keptFields(layout: TiffLayout): Map<number, Field> {
  const { fields, order, isFloat, alpha } = layout;
  const kept = new Map<number, Field>();
  // Untagged floats are taken for linear light, which these were not.
  if (!isFloat && depthOf(layout) === 32) kept.set(TAGS.icc, field('bytes', writeProfile('srgb')));
  if (alpha) kept.set(TAGS.extraSamples, field('short', [alpha.kind]));
  for (const [tag, { type, bytes }] of fields) {
    // IPTC is often typed as numbers, whose bytes were reordered as they were read.
    const isSwapped = tag === TAGS.iptc && order === 'MM' && type === FIELD_TYPES.long;
    if (KEPT_TAGS.includes(tag))
      kept.set(tag, { type, bytes: isSwapped ? Buffer.from(bytes).swap32() : bytes });
  }
  return kept;
}

/** Reads a row's sample of that index, as a plain file holds it. */
function samplerOf(layout: TiffLayout): (row: Buffer, index: number) => number {
  const { bits, isFloat, order } = layout;
  if (isFloat) return floatReaderOf(layout);

  const readUInt = order === 'II' ? 'readUIntLE' : 'readUIntBE';
  const depth = depthOf(layout);
  const [white, rounding] = depth === 32 ? [1, 0] : [2 ** depth - 1, 0.5];
  const scale = white / (2 ** bits - 1);
  return bits % 8 === 0
    ? (row, index) => row[readUInt]((index * bits) / 8, bits / 8) * scale + rounding
    : (row, index) => packedAt(row, index * bits, bits) * scale + rounding;
}

/** Samples that do not fill bytes run on from the most significant bit, in either byte order. */
function packedAt(row: Buffer, firstBit: number, bits: number): number {
  const span = (firstBit % 8) + bits;
  const bytes = Math.ceil(span / 8);
  return (
    Math.floor(row.readUIntBE(Math.floor(firstBit / 8), bytes) / (1 << (8 * bytes - span))) %
    2 ** bits
  );
}
