// The start of a JPEG XL codestream (ISO/IEC 18181-1, annex D). Reading it here spares a glance the
// decoder's start-up, and tells what libvips does not: whether alpha is premultiplied.
import type { Size } from '../../../core/geometry.ts';
import type { Depth } from '../../../core/pixels.ts';

export interface JxlHeader extends Size {
  readonly depth: Depth;
  readonly alpha: 'none' | 'straight' | 'premultiplied';
  readonly isAnimated: boolean;
}

/** One of the four ways in which a number may be stored: an offset, and the bits added to it. */
type Coding = readonly [offset: number, bits?: number];

/** Width to height, by code from 1. */
// prettier-ignore
const RATIOS = [[1, 1], [12, 10], [4, 3], [3, 2], [16, 9], [5, 4], [2, 1]] as const;
const CHANNEL_TYPES = { alpha: 0, spotColor: 2, colorFilter: 5 };
const SIGNATURE_BITS = 16;

class Bits {
  readonly #bytes: Buffer;
  #at = SIGNATURE_BITS;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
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
  if (bits.flag()) return { width, height, depth: 8, alpha: 'none', isAnimated: false };

  const hasExtras = bits.flag();
  const isTurned = hasExtras && bits.take(3) >= 4;
  if (hasExtras && bits.flag()) readSize(bits); // The size to show it at.
  if (hasExtras && bits.flag()) skipPreview(bits);
  const isAnimated = hasExtras && bits.flag();
  if (isAnimated) skipAnimation(bits);
  const depth = readDepth(bits);
  bits.flag(); // Whether 16-bit buffers are enough to decode it.
  const size = isTurned ? { width: height, height: width } : { width, height };
  return { ...size, depth, alpha: readAlpha(bits), isAnimated };
}

function readSize(bits: Bits): Size {
  const isSmall = bits.flag();
  const side = (): number =>
    isSmall ? 8 * (bits.take(5) + 1) : bits.number([1, 9], [1, 13], [1, 18], [1, 30]);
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

function readAlpha(bits: Bits): JxlHeader['alpha'] {
  for (let channels = bits.number([0], [1], [2, 4], [1, 12]); channels > 0; channels--) {
    if (bits.flag()) return 'straight';
    const type = bits.number([0], [1], [2, 4], [18, 6]);
    readDepth(bits);
    bits.number([0], [3], [4], [1, 3]); // How far it is scaled down.
    bits.take(8 * bits.number([0], [0, 4], [16, 5], [48, 10])); // Its name.
    if (type === CHANNEL_TYPES.alpha) return bits.flag() ? 'premultiplied' : 'straight';
    if (type === CHANNEL_TYPES.spotColor) bits.take(64);
    if (type === CHANNEL_TYPES.colorFilter) bits.number([1], [0, 2], [3, 4], [19, 8]);
  }
  return 'none';
}
