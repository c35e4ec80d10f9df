// sharp attaches a profile only by converting to it, which costs time and changes pixels that are
// in that space already. So it encodes untagged, and the profile is spliced in here, without a copy.
import { crc32, deflateSync } from 'node:zlib';
import type { Size } from '../../../core/geometry.ts';

/** An APP2 segment, after the JFIF segment where there is one. One segment holds 64 KB. */
export function embedInJpeg(file: Buffer, profile: Buffer): Buffer[] {
  const at = file.readUInt16BE(2) === 0xffe0 ? 4 + file.readUInt16BE(4) : 2;
  const segment = Buffer.concat([Buffer.alloc(4), Buffer.from('ICC_PROFILE\0\x01\x01'), profile]);
  segment.writeUInt16BE(0xffe2, 0);
  segment.writeUInt16BE(segment.length - 2, 2);
  return [file.subarray(0, at), segment, file.subarray(at)];
}

/** An iCCP chunk, after the signature and the header chunk. */
export function embedInPng(file: Buffer, profile: Buffer): Buffer[] {
  const at = 33;
  const body = Buffer.concat([Buffer.from('iCCPICC profile\0\0'), deflateSync(profile)]);
  const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(body.length - 4, 0);
  chunk.writeUInt32BE(crc32(body), chunk.length - 4);
  return [file.subarray(0, at), chunk, file.subarray(at)];
}

/** An ICCP chunk, after the VP8X chunk that announces it, which an opaque file does not yet have. */
export function embedInWebp(file: Buffer, profile: Buffer, { width, height }: Size): Buffer[] {
  const hasProfileFlag = 0x20;
  const extended = file.toString('latin1', 12, 16) === 'VP8X';
  const features = Buffer.alloc(10);
  features.writeUInt8((extended ? file.readUInt8(20) : 0) | hasProfileFlag, 0);
  features.writeUIntLE(width - 1, 4, 3);
  features.writeUIntLE(height - 1, 7, 3);

  const picture = file.subarray(extended ? 30 : 12);
  const head = Buffer.concat([
    file.subarray(0, 12),
    riffChunk('VP8X', features),
    riffChunk('ICCP', profile),
  ]);
  head.writeUInt32LE(head.length + picture.length - 8, 4);
  return [head, picture];
}

function riffChunk(type: string, body: Buffer): Buffer {
  const chunk = Buffer.concat([
    Buffer.from(type),
    Buffer.alloc(4),
    body,
    Buffer.alloc(body.length % 2),
  ]);
  chunk.writeUInt32LE(body.length, 4);
  return chunk;
}
