// The start of a JPEG XL codestream (ISO/IEC 18181-1, annex D). Reading it here gives the size with
// no decoder, and tells what libvips does not: whether alpha is premultiplied.
import type { Size } from '../../../core/geometry.ts';
import type { Depth } from '../../../core/pixels.ts';

export interface JxlHeader extends Size {
  readonly depth: Depth;
  readonly alpha: 'none' | 'straight' | 'premultiplied';
  readonly isAnimated: boolean;
  /** Its colours are stored as XYB, and the space that they came from is given by an ICC profile. */
  readonly isLossyWithProfile: boolean;
  /** The size before any turn, and the bits at which it ends and between which the depth lies. */
  readonly stored: Size & Readonly<Record<'sizeEnd' | 'depthStart' | 'depthEnd', number>>;
}

/** One of the four ways in which a number may be stored: an offset, and the bits added to it. */
type Coding = readonly [offset: number, bits?: number];

/** Width to height, by code from 1. */
// prettier-ignore
const RATIOS = [[1, 1], [12, 10], [4, 3], [3, 2], [16, 9], [5, 4], [2, 1]] as const;
const CHANNEL_TYPES = { alpha: 0, spotColor: 2, colorFilter: 5 };
export const SIGNATURE_BITS = 16;
/** The lengths in which a side may be written. */
export const SIDE_BITS = [9, 13, 18, 30] as const;

class Bits {
  readonly #bytes: Buffer;
  #at = SIGNATURE_BITS;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  get position(): number {
    return this.#at;
  }

  take(count: number): number {
    let value = 0;
    for (let bit = 0; bit < count; bit++, this.#at++) {
      value += ((this.#bytes.readUInt8(this.#at >> 3) >> (this.#at & 7)) & 1) * 2 ** bit;
    }
    return value;
  }

  flag(): boolean {
    return this.take(1) === 1;
  }

  number(...codings: readonly [Coding, Coding, Coding, Coding]): number {
    const [offset, bits = 0] = codings[this.take(2)] ?? [0];
    return offset + this.take(bits);
  }
}

/** The size is upright. Throws a RangeError if the stream ends too soon. */
export function readJxlHeader(codestream: Buffer): JxlHeader {
  const bits = new Bits(codestream);
  const { width, height } = readSize(bits);
  const sizeEnd = bits.position;
  const isPlain = bits.flag();

  const hasExtras = !isPlain && bits.flag();
  const isTurned = hasExtras && bits.take(3) >= 4;
  if (hasExtras && bits.flag()) readSize(bits); // The size to show it at.
  if (hasExtras && bits.flag()) skipPreview(bits);
  const isAnimated = hasExtras && bits.flag();
  if (isAnimated) skipAnimation(bits);
  const depthStart = bits.position;
  const depth = isPlain ? 8 : readDepth(bits);
  const stored = { width, height, sizeEnd, depthStart, depthEnd: bits.position };
  const size = isTurned ? { width: height, height: width } : { width, height };
  const header = { ...size, depth, isAnimated, stored };
  if (isPlain) return { ...header, alpha: 'none', isLossyWithProfile: false };

  bits.flag(); // Whether 16-bit buffers are enough to decode it.
  const alpha = readAlpha(bits);
  const [isXyb, isSrgb] = [bits.flag(), bits.flag()];
  return { ...header, alpha, isLossyWithProfile: isXyb && !isSrgb && bits.flag() };
}

function readSize(bits: Bits): Size {
  const isSmall = bits.flag();
  const side = (): number =>
    isSmall ? 8 * (bits.take(5) + 1) : 1 + bits.take(SIDE_BITS[bits.take(2)] ?? 0);
  const height = side();
  const ratio = RATIOS[bits.take(3) - 1];
  return { width: ratio ? Math.floor((height * ratio[0]) / ratio[1]) : side(), height };
}

function skipPreview(bits: Bits): void {
  const inEighths = bits.flag();
  const side = (): number =>
    inEighths
      ? bits.number([16], [32], [1, 5], [33, 9])
      : bits.number([1, 6], [65, 8], [321, 10], [1345, 12]);
  side();
  if (bits.take(3) === 0) side();
}

/** The two halves of the frame rate, the number of loops, and whether there are timecodes. */
function skipAnimation(bits: Bits): void {
  bits.number([100], [1000], [1, 10], [1, 30]);
  bits.number([1], [1001], [1, 8], [1, 10]);
  bits.number([0], [0, 3], [0, 16], [0, 32]);
  bits.flag();
}

function readDepth(bits: Bits): Depth {
  if (!bits.flag()) return bits.number([8], [10], [12], [1, 6]) > 8 ? 16 : 8;
  bits.number([32], [16], [24], [1, 6]);
  bits.take(4); // The bits of the exponent.
  return 32;
}

/** The first alpha among the extra channels. */
function readAlpha(bits: Bits): JxlHeader['alpha'] {
  const length = bits.number([0], [1], [2, 4], [1, 12]);
  const alphas = Array.from({ length }, () => readExtraChannel(bits));
  return alphas.find((alpha) => alpha !== 'none') ?? 'none';
}

function readExtraChannel(bits: Bits): JxlHeader['alpha'] {
  if (bits.flag()) return 'straight';
  const type = bits.number([0], [1], [2, 4], [18, 6]);
  readDepth(bits);
  bits.number([0], [3], [4], [1, 3]); // How far it is scaled down.
  bits.take(8 * bits.number([0], [0, 4], [16, 5], [48, 10])); // Its name.
  if (type === CHANNEL_TYPES.alpha) return bits.flag() ? 'premultiplied' : 'straight';
  if (type === CHANNEL_TYPES.spotColor) bits.take(64);
  if (type === CHANNEL_TYPES.colorFilter) bits.number([1], [0, 2], [3, 4], [19, 8]);
  return 'none';
}
