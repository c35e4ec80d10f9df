// How the samples in a decompressed row of a TIFF or DNG file are read.
import type { ByteOrder } from './tiff-directory.ts';

export const PREDICTORS = { differences: 2, floatingPoint: 3 };

export interface RowFormat {
  readonly order: ByteOrder;
  readonly bits: number;
  readonly predictor: number;
  /** Of a pixel, and the planes that they are shared among. */
  readonly samples: number;
  readonly planes: number;
}

/** Each sample was stored less the same one of the pixel before. May work in place. */
export function unpredicted(row: Buffer, format: RowFormat): Buffer {
  const { predictor, bits, samples, planes, order } = format;
  const [width, stride] = [bits / 8, samples / planes];
  /** Where a sample's byte lies, counted from the least significant. */
  const placeOf = (byte: number): number => (order === 'II' ? byte : width - 1 - byte);

  if (predictor === PREDICTORS.differences) {
    for (let start = stride * width; start < row.length; start += width) {
      for (let byte = 0, sum = 0; byte < width; byte++) {
        const at = start + placeOf(byte);
        sum = (sum >> 8) + row[at]! + row[at - stride * width]!;
        row[at] = sum;
      }
    }
  }
  if (predictor !== PREDICTORS.floatingPoint) return row;

  // Adobe's Technical Note 3: the differences are of bytes, sorted from the most significant.
  for (let at = stride; at < row.length; at++) row[at]! += row[at - stride]!;
  const [sorted, count] = [Buffer.from(row), row.length / width];
  for (let byte = 0; byte < width; byte++) {
    const [from, to] = [(width - 1 - byte) * count, placeOf(byte)];
    for (let sample = 0; sample < count; sample++)
      row[sample * width + to] = sorted[from + sample]!;
  }
  return row;
}

/** Reads a row's float of that index. */
export function floatReaderOf({
  bits,
  order,
}: Pick<RowFormat, 'bits' | 'order'>): (row: Buffer, index: number) => number {
  const end = order === 'II' ? 'LE' : 'BE';
  const [readDouble, readFloat, readUInt] = [
    `readDouble${end}`,
    `readFloat${end}`,
    `readUInt${end}`,
  ] as const;
  if (bits === 64) return (row, index) => row[readDouble](8 * index);
  if (bits === 32) return (row, index) => row[readFloat](4 * index);
  const read = bits === 24 ? shortFloatReader(7, 16) : shortFloatReader(5, 10);
  return (row, index) => read(row[readUInt]((index * bits) / 8, bits / 8));
}

/** For IEEE 754's binary16, and the 24-bit float that DNG lays out in the same way. */
function shortFloatReader(exponentBits: number, fractionBits: number): (code: number) => number {
  const [top, one] = [2 ** exponentBits - 1, 2 ** fractionBits];
  const steps = Array.from({ length: top }, (_, at) => 2 ** (Math.max(at, 1) - (top >> 1)) / one);
  return (code) => {
    const sign = code >> (exponentBits + fractionBits) ? -1 : 1;
    const exponent = (code >> fractionBits) & top;
    const fraction = code & (one - 1);
    if (exponent === top) return fraction > 0 ? NaN : sign * Infinity;
    return sign * (exponent > 0 ? one + fraction : fraction) * steps[exponent]!;
  };
}
