// The stored rows of any TIFF. libvips decompresses them, shown to it as strips of 8-bit grey.
import { checkFileMemory } from '../../files/file-error.ts';
import { sharp } from '../libvips.ts';
import { peekInto } from '../../files/read-bytes.ts';
import {
  HEADER_BYTES,
  field,
  writeDirectory,
  writeTiffHeader,
  type Field,
} from '../../containers/tiff-directory.ts';
import { unpredicted } from '../../containers/tiff-samples.ts';
import { TAGS, type TiffLayout } from './tiff-layout.ts';

/** One row of a tile or a strip, which may reach past the picture's right edge. */
export interface StoredRow {
  readonly x: number;
  readonly y: number;
  readonly plane: number;
  readonly bytes: Buffer;
}

/** About this much is decompressed at a time. */
const BATCH_BYTES = 1 << 23;

/** In batches, with any predictor undone. */
export async function* storedRowsOf(path: string, layout: TiffLayout): AsyncGenerator<StoredRow[]> {
  const { width, height, segment, planes, samples, bits, isTiled } = layout;
  const across = Math.ceil(width / segment.width);
  const perPlane = across * Math.ceil(height / segment.height);
  const rowBytes = Math.ceil((segment.width * (samples / planes) * bits) / 8);
  const batch = Math.ceil(BATCH_BYTES / (rowBytes * segment.height));
  checkFileMemory('open', path, rowBytes * segment.height);
  if (Math.min(layout.offsets.length, layout.lengths.length) < planes * perPlane) {
    throw new RangeError('Strips or tiles are missing');
  }

  for (let plane = 0; plane < planes; plane++) {
    for (let first = 0; first < perPlane; first += batch) {
      const count = Math.min(batch, perPlane - first);
      // Tiles are padded to their full size, but the last strip is not.
      const rows = Math.min(
        count * segment.height,
        isTiled ? Infinity : height - first * segment.height,
      );
      const strips = await readSegments(path, layout, plane * perPlane + first, count);
      const data = await decompress(strips, layout, rowBytes, rows);
      const stored = Array.from({ length: rows }, (_, row): StoredRow => {
        const index = first + Math.floor(row / segment.height);
        return {
          x: (index % across) * segment.width,
          y: Math.floor(index / across) * segment.height + (row % segment.height),
          plane,
          bytes: unpredicted(data.subarray(row * rowBytes, (row + 1) * rowBytes), layout),
        };
      });
      yield stored.filter(({ y }) => y < height);
    }
  }
}

function readSegments(
  path: string,
  { offsets, lengths }: TiffLayout,
  first: number,
  count: number,
): Promise<Buffer[]> {
  const wanted = lengths.slice(first, first + count);
  return peekInto(path, (read, size) => {
    const starts = offsets.slice(first, first + count);
    if (starts.some((start, index) => start + wanted[index]! > size)) {
      throw new RangeError('A strip or a tile lies past the end');
    }
    checkFileMemory(
      'open',
      path,
      wanted.reduce((sum, length) => sum + length),
    );
    return starts.map((start, index) => read(start, wanted[index]!));
  });
}

function decompress(
  strips: readonly Buffer[],
  { fields, segment }: TiffLayout,
  rowBytes: number,
  rows: number,
): Promise<Buffer> {
  let end = HEADER_BYTES;
  const offsets = strips.map(({ length }) => (end += length) - length);
  const lengths = strips.map(({ length }) => length);
  const coding: number[] = [TAGS.compression, TAGS.fillOrder, TAGS.jpegTables];
  const grey = new Map<number, Field>([
    ...[...fields].flatMap(([tag, { type, bytes }]) =>
      coding.includes(tag) ? [[tag, { type, bytes }] as const] : [],
    ),
    [TAGS.width, field('long', [rowBytes])],
    [TAGS.height, field('long', [rows])],
    [TAGS.bits, field('short', [8])],
    [TAGS.photometric, field('short', [1])],
    [TAGS.stripOffsets, field('long', offsets)],
    [TAGS.rowsPerStrip, field('long', [segment.height])],
    [TAGS.stripLengths, field('long', lengths)],
  ]);
  const file = [writeTiffHeader('II', end), ...strips, writeDirectory(grey, 'II', end)];
  const options = { limitInputPixels: false, failOn: 'error' } as const;
  return sharp(Buffer.concat(file), options).toColourspace('b-w').raw().toBuffer();
}
