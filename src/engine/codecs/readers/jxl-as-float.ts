// A lossy JPEG XL is stored in XYB, which has every colour and no bit depth. Where its own space is
// an ICC profile, our decoder gives sRGB instead, and clips that unless the header speaks of floats.
import { SIDE_BITS, SIGNATURE_BITS, type JxlHeader } from './jxl-header.ts';

/** A number, and the bits that it is written in. */
type Part = readonly [value: number, bits: number];

/** Two spellings of "floats of 32 bits, 8 of them the exponent". */
// prettier-ignore
const FLOAT_DEPTHS: readonly (readonly Part[])[] = [
  [[1, 1], [0, 2], [7, 4]],
  [[1, 1], [3, 2], [31, 6], [7, 4]],
];

/**
 * The codestream with float as its depth. What follows must keep its place within a byte, so the
 * size is spelt out again too, in whichever of its lengths makes the header grow by whole bytes.
 */
export function withFloatDepth(codestream: Buffer, { stored }: JxlHeader): Buffer {
  const { width, height, sizeEnd, depthStart, depthEnd } = stored;
  const copied = (from: number, to: number): Part[] =>
    Array.from({ length: to - from }, (_, index) => {
      const at = from + index;
      return [(codestream[at >> 3]! >> (at & 7)) & 1, 1];
    });
  const wholeBytes = Math.ceil(depthEnd / 8);
  const spellings = spellingsOf(height).flatMap((down) =>
    spellingsOf(width).flatMap((across) =>
      FLOAT_DEPTHS.map((depth) =>
        bitsOf([
          ...copied(0, SIGNATURE_BITS),
          [0, 1], // Not in eighths.
          ...down,
          [0, 3], // Not by a ratio.
          ...across,
          ...copied(sizeEnd, depthStart),
          ...depth,
          ...copied(depthEnd, 8 * wholeBytes),
        ]),
      ),
    ),
  );
  const bits = spellings.find(({ length }) => length % 8 === 0);
  if (!bits) throw new RangeError('No spelling of the header fills its bytes');
  const header = Buffer.alloc(bits.length / 8);
  bits.forEach((bit, at) => (header[at >> 3]! |= bit << (at & 7)));
  return Buffer.concat([header, codestream.subarray(wholeBytes)]);
}

function spellingsOf(side: number): Part[][] {
  return SIDE_BITS.flatMap((bits, selector): Part[][] =>
    side <= 2 ** bits
      ? [
          [
            [selector, 2],
            [side - 1, bits],
          ],
        ]
      : [],
  );
}

function bitsOf(parts: readonly Part[]): number[] {
  return parts.flatMap(([value, length]) => Array.from({ length }, (_, bit) => (value >> bit) & 1));
}
