// sharp casts float input to integers, and cannot attach a profile without converting to it.
// A little-endian TIFF of deflated strips is simple enough to write here, at every depth.
import { promisify } from 'node:util';
import { deflate } from 'node:zlib';
import { bytesOf } from '../../core/pixels.ts';
import type { Pixels, Samples } from '../../core/pixels.ts';

const HEADER_BYTES = 8;
const ENTRY_BYTES = 12;
const STRIP_BYTES = 1 << 20;
/** As many as Node's thread pool runs at once. */
const PARALLEL_STRIPS = 4;

const FIELD_TYPES = {
  short: { code: 3, bytes: 2, array: Uint16Array },
  long: { code: 4, bytes: 4, array: Uint32Array },
  rational: { code: 5, bytes: 8, array: Uint32Array },
  bytes: { code: 7, bytes: 1, array: Uint8Array },
} as const;

type Field = readonly [tag: number, type: keyof typeof FIELD_TYPES, values: ArrayLike<number>];

/** The file in pieces. Offsets are 32-bit, so past 4 GB it throws a RangeError. */
export async function encodeTiff(
  pixels: Pixels,
  profile: Buffer,
  signal?: AbortSignal,
): Promise<Buffer[]> {
  const { width, height, channels, depth } = pixels;
  const rowsPerStrip = Math.min(height, Math.ceil(STRIP_BYTES / ((width * channels * depth) / 8)));
  const strips = await compressStrips(pixels, rowsPerStrip, signal);

  let end = HEADER_BYTES;
  const offsets = strips.map((strip) => (end += strip.length) - strip.length);
  const padding = Buffer.alloc(end % 2);
  const header = Buffer.from('II*\0\0\0\0\0');
  header.writeUInt32LE(end + padding.length, 4);

  const perChannel = (value: number): number[] => Array<number>(channels).fill(value);
  const straightAlpha: Field[] = channels === 4 ? [[338, 'short', [2]]] : [];
  const fields: Field[] = [
    [256, 'long', [width]],
    [257, 'long', [height]],
    [258, 'short', perChannel(depth)],
    [259, 'short', [8]], // Compression: Deflate
    [262, 'short', [2]], // PhotometricInterpretation: RGB
    [273, 'long', offsets],
    [277, 'short', [channels]],
    [278, 'long', [rowsPerStrip]],
    [279, 'long', strips.map((strip) => strip.length)],
    [282, 'rational', [72, 1]], // XResolution
    [283, 'rational', [72, 1]], // YResolution
    [284, 'short', [1]], // PlanarConfiguration: interleaved
    [296, 'short', [2]], // ResolutionUnit: inches
    [317, 'short', [depth === 32 ? 1 : 2]], // Predictor: none, or differences
    ...straightAlpha,
    [339, 'short', perChannel(depth === 32 ? 3 : 1)], // SampleFormat: float, or unsigned
    [34675, 'bytes', profile],
  ];
  return [header, ...strips, padding, directory(fields, end + padding.length)];
}

async function compressStrips(
  { width, height, channels, depth, data }: Pixels,
  rowsPerStrip: number,
  signal: AbortSignal | undefined,
): Promise<Buffer[]> {
  const rowLength = width * channels;
  const strips: Buffer[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    for (let index = next++; index * rowsPerStrip < height; index = next++) {
      signal?.throwIfAborted();
      const start = index * rowsPerStrip * rowLength;
      const rows = data.subarray(start, start + rowsPerStrip * rowLength);
      const samples = depth === 32 ? rows : differences(rows, rowLength, channels);
      strips[index] = await promisify(deflate)(bytesOf(samples), { level: 3 });
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_STRIPS }, work));
  return strips;
}

/** Each sample less its left neighbour, wrapping round. */
function differences(rows: Samples, rowLength: number, channels: number): Samples {
  // A Buffer's `slice` is a view, not a copy.
  const result = rows instanceof Uint8Array ? new Uint8Array(rows) : rows.slice();
  for (let row = 0; row < rows.length; row += rowLength) {
    for (let index = row + channels; index < row + rowLength; index++) {
      result[index] = (rows[index] ?? 0) - (rows[index - channels] ?? 0);
    }
  }
  return result;
}

/** The entries, followed by the values that are too long to sit in one. */
function directory(fields: readonly Field[], offset: number): Buffer {
  const table = Buffer.alloc(2 + fields.length * ENTRY_BYTES + 4);
  const overflow: Uint8Array[] = [];
  let end = offset + table.length;
  table.writeUInt16LE(fields.length, 0);
  fields.forEach(([tag, typeName, values], index) => {
    const type = FIELD_TYPES[typeName];
    const bytes = bytesOf(new type.array(values));
    const entry = 2 + index * ENTRY_BYTES;
    table.writeUInt16LE(tag, entry);
    table.writeUInt16LE(type.code, entry + 2);
    table.writeUInt32LE(bytes.length / type.bytes, entry + 4);
    if (bytes.length <= 4) return table.set(bytes, entry + 8);
    table.writeUInt32LE(end, entry + 8);
    overflow.push(bytes);
    end += bytes.length;
  });
  return Buffer.concat([table, ...overflow]);
}
