// Read here because the packages that read BMP darken 16-bit pixels and ignore profiles.
import type { Size } from '../../../core/geometry.ts';
import type { Pixels } from '../../../core/pixels.ts';
import { peekInto, readWhole } from '../../files/read-bytes.ts';
import { interpretSamples } from './interpret.ts';
import { checkSize, unreadable, type PictureFile } from './picture-file.ts';

interface Layout extends Size {
  readonly topDown: boolean;
  readonly bits: number;
  readonly runLengths: boolean;
  /** Of red, green, blue and perhaps alpha. */
  readonly masks: readonly number[];
  readonly pixelsAt: number;
  readonly paletteAt: number;
  readonly paletteStride: number;
  readonly profile?: readonly [start: number, end: number];
}

const FILE_HEADER = 14;
const HEADERS = { os2: 12, plain: 40, withAlpha: 56, withProfile: 124 };
const COMPRESSIONS = { none: 0, runs8: 1, runs4: 2, masks: 3, alphaMasks: 6 };
const ESCAPES = { endOfRow: 0, endOfPicture: 1, jump: 2 };

export async function openBmp(path: string): Promise<PictureFile> {
  const refuse = unreadable(path, 'bmp');
  const layout = await peekInto(path, (read) =>
    layoutOf(read(0, FILE_HEADER + HEADERS.withProfile)),
  ).catch(refuse);
  checkSize(path, layout);
  const { width, height, masks, profile } = layout;
  return {
    width,
    height,
    depth: 8,
    hasAlpha: masks.length === 4,
    decode: () =>
      readWhole(path)
        .then((file) =>
          interpretSamples(path, pixelsOf(file, layout), {
            icc: profile && file.subarray(...profile),
          }),
        )
        .catch(refuse),
    readMetadata: async () => ({}),
  };
}

/** Here and below, Buffer's readers throw where the file ends too soon. */
function layoutOf(start: Buffer): Layout {
  const info = start.subarray(FILE_HEADER);
  const length = info.readUInt32LE();
  const isOs2 = length === HEADERS.os2;
  const width = isOs2 ? info.readUInt16LE(4) : info.readInt32LE(4);
  const height = isOs2 ? info.readUInt16LE(6) : info.readInt32LE(8);
  const bits = info.readUInt16LE(isOs2 ? 10 : 14);
  const compression = length < HEADERS.plain ? COMPRESSIONS.none : info.readUInt32LE(16);
  const isKnown =
    Object.values(COMPRESSIONS).includes(compression) && [1, 2, 4, 8, 16, 24, 32].includes(bits);
  if (!isKnown || width <= 0 || height === 0) throw new RangeError('Unknown kind of BMP');

  const maskCount = length >= HEADERS.withAlpha || compression === COMPRESSIONS.alphaMasks ? 4 : 3;
  const usualMasks = bits === 16 ? [0x7c00, 0x3e0, 0x1f] : [0xff0000, 0xff00, 0xff];
  const masks =
    compression >= COMPRESSIONS.masks
      ? Array.from({ length: maskCount }, (_, index) => info.readUInt32LE(40 + 4 * index))
      : usualMasks;
  const hasProfile = length >= HEADERS.withProfile && info.toString('latin1', 56, 60) === 'DEBM';
  const profileAt = hasProfile ? FILE_HEADER + info.readUInt32LE(112) : 0;
  return {
    width,
    height: Math.abs(height),
    topDown: height < 0,
    bits,
    runLengths: compression === COMPRESSIONS.runs8 || compression === COMPRESSIONS.runs4,
    masks: masks[3] ? masks : masks.slice(0, 3),
    pixelsAt: start.readUInt32LE(10),
    paletteAt: FILE_HEADER + length,
    paletteStride: isOs2 ? 3 : 4,
    profile: hasProfile ? [profileAt, profileAt + info.readUInt32LE(116)] : undefined,
  };
}

function pixelsOf(file: Buffer, layout: Layout): Pixels {
  const { width, height, topDown, bits, masks, paletteAt, paletteStride } = layout;
  const valueAt = layout.runLengths ? expandRuns(file, layout) : packedValues(file, layout);
  const colorOf = (value: number): number =>
    bits > 8 ? value : file.readUIntLE(paletteAt + value * paletteStride, 3);
  const shifts = masks.map((mask) => 31 - Math.clz32(mask & -mask));
  const channels = masks.length === 4 ? 4 : 3;
  const data = new Uint8Array(width * height * channels);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const color = colorOf(valueAt(x, topDown ? y : height - 1 - y));
      for (let channel = 0; channel < channels; channel++) {
        const [mask = 0, shift = 0] = [masks[channel], shifts[channel]];
        data[at++] = (((color & mask) >>> shift) * 255) / (mask >>> shift) + 0.5;
      }
    }
  }
  // Some programs declare an alpha channel and leave it empty.
  if (channels === 4 && data.every((sample, at) => at % 4 < 3 || sample === 0)) {
    return pixelsOf(file, { ...layout, masks: masks.slice(0, 3) });
  }
  return { width, height, channels, depth: 8, data };
}

type Values = (x: number, row: number) => number;

function packedValues(file: Buffer, { width, height, bits, pixelsAt }: Layout): Values {
  const stride = 4 * Math.ceil((width * bits) / 32);
  const valueAt: Values = (x, row) => packedAt(file, pixelsAt + row * stride, x, bits);
  valueAt(width - 1, height - 1); // Refuses a short file before its pixels are allocated.
  return valueAt;
}

function packedAt(file: Buffer, start: number, index: number, bits: number): number {
  const at = start + Math.floor((index * bits) / 8);
  if (bits >= 8) return file.readUIntLE(at, bits / 8);
  return (file.readUInt8(at) >> (8 - bits - ((index * bits) % 8))) & (2 ** bits - 1);
}

/** Pairs of a count and a byte to repeat. A count of 0 starts an escape, or a run stored as it is. */
function expandRuns(file: Buffer, { width, height, bits, pixelsAt }: Layout): Values {
  const indices = new Uint8Array(width * height);
  let [x, row, at] = [0, 0, pixelsAt];
  const put = (index: number): void => {
    if (x < width) indices[row * width + x++] = index;
  };
  while (row < height) {
    const [count, code] = [file.readUInt8(at++), file.readUInt8(at++)];
    if (count > 0)
      for (let n = 0; n < count; n++) put(packedAt(file, at - 1, n % (8 / bits), bits));
    else if (code === ESCAPES.endOfPicture) break;
    else if (code === ESCAPES.endOfRow) [x, row] = [0, row + 1];
    else if (code === ESCAPES.jump)
      [x, row] = [x + file.readUInt8(at++), row + file.readUInt8(at++)];
    else {
      for (let n = 0; n < code; n++) put(packedAt(file, at, n, bits));
      at += 2 * Math.ceil((code * bits) / 16);
    }
  }
  return (column, line) => indices[line * width + column] ?? 0;
}
