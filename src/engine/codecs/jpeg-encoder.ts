// sharp encodes a whole picture on one core. Strips that are encoded with the same tables can be
// joined by restart markers instead, into a file that decodes to the very same pixels.

import { DEFAULT_QUALITY } from '../../core/export-options.ts';
import type { Pixels } from '../../core/pixels.ts';
import { endOfSegment, segmentAt, words } from '../containers/jpeg-segments.ts';
import { wrapPixels } from './libvips.ts';

/** From here up, halving the colour resolution would be the most visible loss. */
const FULL_CHROMA_QUALITY = 90;
/** Well within the 65,535 blocks that may lie between two restart markers. */
const STRIP_PIXELS = 1 << 20;

const START_OF_FRAME = 0xffc0;
const FIRST_RESTART = 0xffd0;
const END_OF_IMAGE = 0xffd9;
const START_OF_SCAN = 0xffda;
const RESTART_INTERVAL = 0xffdd;

/** Encodes one picture, on several cores, and while the rest of it is still being rendered. */
export class JpegEncoder {
  readonly #quality: number;
  /** The side of the squares that are coded as one. */
  readonly #block: number;
  readonly #strips: Promise<Buffer>[] = [];

  constructor(quality: number = DEFAULT_QUALITY) {
    this.#quality = quality;
    this.#block = quality >= FULL_CHROMA_QUALITY ? 8 : 16;
  }

  /** Says that the rows above `end` are final. */
  advance(pixels: Pixels, end: number): void {
    const rows = this.#stripRows(pixels);
    const count = end < pixels.height ? Math.floor(end / rows) : Math.ceil(end / rows);
    while (this.#strips.length < count) {
      const top = this.#strips.length * rows;
      const strip = this.#encode(pixels, top, Math.min(rows, pixels.height - top));
      // `finish` reports it, if the render gets that far.
      strip.catch(() => undefined);
      this.#strips.push(strip);
    }
  }

  /** The file, in pieces. The first holds all that precedes the picture's data. */
  async finish(pixels: Pixels): Promise<[Buffer, ...Buffer[]]> {
    this.advance(pixels, pixels.height);
    const strips = await Promise.all(this.#strips);
    const [first = Buffer.alloc(0)] = strips;
    if (strips.length === 1) return [first];

    first.writeUInt16BE(pixels.height, segmentAt(first, START_OF_FRAME) + 5);
    const blocks = Math.ceil(pixels.width / this.#block) * (this.#stripRows(pixels) / this.#block);
    const scan = segmentAt(first, START_OF_SCAN);
    return [
      first.subarray(0, scan),
      words(RESTART_INTERVAL, 4, blocks),
      first.subarray(scan, endOfSegment(first, scan)),
      ...strips.flatMap((strip, index) => [
        strip.subarray(endOfSegment(strip, segmentAt(strip, START_OF_SCAN)), -2),
        words(index < strips.length - 1 ? FIRST_RESTART + (index % 8) : END_OF_IMAGE),
      ]),
    ];
  }

  #stripRows({ width }: Pixels): number {
    return Math.ceil(STRIP_PIXELS / Math.max(width, 256) / this.#block) * this.#block;
  }

  async #encode(pixels: Pixels, top: number, height: number): Promise<Buffer> {
    const rowLength = pixels.width * pixels.channels;
    const data = pixels.data.subarray(top * rowLength, (top + height) * rowLength);
    const chromaSubsampling = this.#block === 8 ? '4:4:4' : '4:2:0';
    // Optimised Huffman tables would differ from strip to strip.
    return wrapPixels({ ...pixels, height, data })
      .flatten({ background: 'white' })
      .jpeg({ quality: this.#quality, chromaSubsampling, optimiseCoding: false })
      .toBuffer();
  }
}
