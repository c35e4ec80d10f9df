// sharp casts float input to integers, and cannot attach a profile without converting to it.
// A little-endian TIFF of deflated strips is simple enough to write here, at every depth.
import { promisify } from 'node:util';
import { deflate } from 'node:zlib';
import { bytesOf, type Pixels, type Samples } from '../../core/pixels.ts';
import {
  HEADER_BYTES,
  field,
  writeDirectory,
  writeTiffHeader,
  type Directory,
  type Field,
} from '../containers/tiff-directory.ts';

const STRIP_BYTES = 1 << 20;
/** As many as Node's thread pool runs at once. */
const PARALLEL_STRIPS = 4;

/** The file in pieces. Offsets are 32-bit, so past 4 GB it throws a RangeError. */
export async function encodeTiff(
  pixels: Pixels,
  attachments: Directory,
  signal?: AbortSignal,
): Promise<Buffer[]> {
  const { width, height, channels, depth } = pixels;
  const rowsPerStrip = Math.min(height, Math.ceil(STRIP_BYTES / ((width * channels * depth) / 8)));
  const strips = await compressStrips(pixels, rowsPerStrip, signal);

  let end = HEADER_BYTES;
  const offsets = strips.map((strip) => (end += strip.length) - strip.length);
  const padding = Buffer.alloc(end % 2);
  const at = end + padding.length;

  const perChannel = (value: number): number[] => Array<number>(channels).fill(value);
  const straightAlpha: [number, Field][] = channels === 4 ? [[338, field('short', [2])]] : [];
  const fields = new Map<number, Field | Directory>([
    [256, field('long', [width])],
    [257, field('long', [height])],
    [258, field('short', perChannel(depth))],
    [259, field('short', [8])], // Compression: Deflate
    [262, field('short', [2])], // PhotometricInterpretation: RGB
    [273, field('long', offsets)],
    [277, field('short', [channels])],
    [278, field('long', [rowsPerStrip])],
    [
      279,
      field(
        'long',
        strips.map((strip) => strip.length),
      ),
    ],
    [282, field('rational', [72, 1])], // XResolution
    [283, field('rational', [72, 1])], // YResolution
    [284, field('short', [1])], // PlanarConfiguration: interleaved
    [296, field('short', [2])], // ResolutionUnit: inches
    [317, field('short', [depth === 32 ? 1 : 2])], // Predictor: none, or differences
    ...straightAlpha,
    [339, field('short', perChannel(depth === 32 ? 3 : 1))], // SampleFormat: float, or unsigned
    ...attachments,
  ]);
  return [writeTiffHeader('II', at), ...strips, padding, writeDirectory(fields, 'II', at)];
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
