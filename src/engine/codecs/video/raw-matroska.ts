// Just enough of Matroska (RFC 9559) to hand FFmpeg raw frames that each have a time of their own.

import type { Size } from '../../../core/geometry.ts';

// prettier-ignore
const IDS = {
  ebml: '1a45dfa3', docType: '4282', segment: '18538067', info: '1549a966', timestampScale: '2ad7b1',
  tracks: '1654ae6b', trackEntry: 'ae', trackNumber: 'd7', trackType: '83', codec: '86',
  defaultDuration: '23e383', video: 'e0', width: 'b0', height: 'ba', fourCc: '2eb524',
  cluster: '1f43b675', timestamp: 'e7', blockGroup: 'a0', blockDuration: '9b', block: 'a1',
} as const;

const NANOSECONDS_A_TICK = 100;
const UNKNOWN_SIZE = 'ff';

/** Track 1, at its cluster's own time, with no flags. */
const BLOCK_START = Buffer.from([0x81, 0, 0, 0]);

function unsigned(value: number | bigint): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64BE(BigInt(value));
  return bytes;
}

const ticks = (seconds: number): Buffer =>
  unsigned(Math.round((seconds * 1e9) / NANOSECONDS_A_TICK));

/** An element whose last `missing` bytes are sent after it. */
function element(name: keyof typeof IDS, parts: readonly Buffer[], missing = 0): Buffer {
  const body = Buffer.concat(parts);
  const size = unsigned((1n << 56n) | BigInt(body.length + missing));
  return Buffer.concat([Buffer.from(IDS[name], 'hex'), size, body]);
}

/** `interval` is the usual seconds between frames, from which encoders take the frame rate. */
export function streamHeader({ width, height }: Size, depth: 8 | 16, interval: number): Buffer {
  const track = [
    element('trackNumber', [unsigned(1)]),
    element('trackType', [unsigned(1)]),
    element('codec', [Buffer.from('V_UNCOMPRESSED')]),
    element('defaultDuration', [unsigned(Math.round(interval * 1e9))]),
    element('video', [
      element('width', [unsigned(width)]),
      element('height', [unsigned(height)]),
      // FFmpeg's tag for raw RGB ends in the bits of a pixel.
      element('fourCc', [Buffer.from('RGB'), Buffer.of(3 * depth)]),
    ]),
  ];
  return Buffer.concat([
    element('ebml', [element('docType', [Buffer.from('matroska')])]),
    Buffer.from(IDS.segment + UNKNOWN_SIZE, 'hex'),
    element('info', [element('timestampScale', [unsigned(NANOSECONDS_A_TICK)])]),
    element('tracks', [element('trackEntry', track)]),
  ]);
}

/** What goes before a frame's samples. */
export function frameHeader(byteLength: number, time: number, duration: number): Buffer {
  const block = element('block', [BLOCK_START], byteLength);
  const group = element(
    'blockGroup',
    [element('blockDuration', [ticks(duration)]), block],
    byteLength,
  );
  return element('cluster', [element('timestamp', [ticks(time)]), group], byteLength);
}
