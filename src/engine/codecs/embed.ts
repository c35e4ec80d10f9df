// sharp attaches a profile only by converting to it, which costs time and changes pixels that are
// in that space already, and gives raw pixels no metadata. So it encodes them bare, and all that
// goes with them is spliced in here, without a copy.
import { crc32, deflateSync } from 'node:zlib';
import type { Size } from '../../core/geometry.ts';
import { EXIF_PREFIX, exifBlock, exifFields } from '../metadata/exif.ts';
import { photoshopBlock } from '../metadata/iptc.ts';
import type { Metadata } from '../metadata/read-metadata.ts';
import { resolutionFields, type Resolution } from '../metadata/resolution.ts';
import { XMP_PREFIX, endOfSegment, segment, words } from '../containers/jpeg-segments.ts';
import { field, type Directory, type Field } from '../containers/tiff-directory.ts';

export interface Attachments extends Metadata {
  readonly icc: Buffer;
}

/** What one JPEG segment holds, less the longest of the names that start one. */
export const SEGMENT_BYTES = 65_500;

const METRES_AN_INCH = 0.0254;

/** Application segments, in place of the encoder's own JFIF segment where there is one. */
export function embedInJpeg(
  file: Buffer,
  { icc, exif, xmp, iptc, resolution }: Attachments,
): Buffer[] {
  const at = file.readUInt16BE(2) === 0xffe0 ? endOfSegment(file, 2) : 2;
  const segments = [
    ...jpegSegment(0xffe0, 'JFIF\0', resolution && jfifOf(resolution)),
    ...jpegSegment(0xffe1, EXIF_PREFIX, exif && exifBlock(exif, SEGMENT_BYTES)),
    ...jpegSegment(0xffe1, XMP_PREFIX, xmp),
    ...jpegSegment(0xffe2, 'ICC_PROFILE\0\x01\x01', icc),
    ...jpegSegment(0xffed, 'Photoshop 3.0\0', iptc && photoshopBlock(iptc)),
  ];
  return [file.subarray(0, 2), ...segments, file.subarray(at)];
}

/** Chunks after the signature and the header chunk, in place of the resolution that libvips makes up. */
export function embedInPng(
  file: Buffer,
  { icc, exif, xmp, iptc, resolution }: Attachments,
): Buffer[] {
  const at = 33;
  const madeUp =
    file.toString('latin1', at + 4, at + 8) === 'pHYs' ? 12 + file.readUInt32BE(at) : 0;
  const chunks = [
    ...pngChunk('pHYs', resolution && physicalSizeOf(resolution)),
    ...pngChunk('iCCPICC profile\0\0', deflateSync(icc)),
    ...pngChunk('eXIf', exif && exifBlock(exif)),
    ...pngChunk('iTXtXML:com.adobe.xmp\0\0\0\0\0', xmp),
    ...pngChunk('zTXtRaw profile type iptc\0\0', iptc && rawProfile(photoshopBlock(iptc))),
  ];
  return [file.subarray(0, at), ...chunks, file.subarray(at + madeUp)];
}

/** Chunks round the picture, announced by a VP8X chunk, which an opaque file does not yet have. */
export function embedInWebp(file: Buffer, { icc, exif, xmp }: Attachments, size: Size): Buffer[] {
  const flags = 0x20 | (exif ? 0x08 : 0) | (xmp ? 0x04 : 0);
  const extended = file.toString('latin1', 12, 16) === 'VP8X';
  const features = Buffer.alloc(10);
  features.writeUInt8((extended ? file.readUInt8(20) : 0) | flags, 0);
  features.writeUIntLE(size.width - 1, 4, 3);
  features.writeUIntLE(size.height - 1, 7, 3);

  const chunks = [
    ...riffChunk('VP8X', features),
    ...riffChunk('ICCP', icc),
    file.subarray(extended ? 30 : 12),
    ...riffChunk('EXIF', exif && exifBlock(exif)),
    ...riffChunk('XMP ', xmp),
  ];
  const head = Buffer.from(file.subarray(0, 12));
  head.writeUInt32LE(
    chunks.reduce((sum, { length }) => sum + length, 4),
    4,
  );
  return [head, ...chunks];
}

export function tiffFieldsOf({ icc, exif, xmp, iptc, resolution }: Attachments): Directory {
  const fields = new Map<number, Field | Directory>(exif && exifFields(exif));
  for (const [tag, value] of resolution ? resolutionFields(resolution) : []) fields.set(tag, value);
  if (xmp) fields.set(700, field('byte', xmp));
  if (iptc) fields.set(33723, field('bytes', iptc));
  return fields.set(34675, field('bytes', icc));
}

/** Version 1.02, in inches, with no thumbnail. */
function jfifOf(resolution: Resolution): Buffer {
  return Buffer.from([1, 2, 1, ...words(...resolution.map(Math.round)), 0, 0]);
}

/** In pixels to a metre, the unit of code 1. */
function physicalSizeOf(resolution: Resolution): Buffer {
  const body = Buffer.alloc(9, 1);
  resolution.forEach((each, axis) =>
    body.writeUInt32BE(Math.round(each / METRES_AN_INCH), 4 * axis),
  );
  return body;
}

function jpegSegment(marker: number, name: string, body: Buffer | undefined): Buffer[] {
  return body && body.length <= SEGMENT_BYTES ? segment(marker, name, body) : [];
}

/** `start` is the chunk's type, and any text that precedes its body. */
function pngChunk(start: string, body: Buffer | undefined): Buffer[] {
  if (!body) return [];
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(start), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(chunk.length - 12, 0);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return [chunk];
}

/** PNG has no chunk for IPTC. This is ImageMagick's way round that, which other programs read. */
function rawProfile(block: Buffer): Buffer {
  const lines = block.toString('hex').replaceAll(/.{1,72}/g, '$&\n');
  return deflateSync(`\nIPTC profile\n${String(block.length).padStart(8)}\n${lines}`);
}

function riffChunk(type: string, body: Buffer | undefined): Buffer[] {
  if (!body) return [];
  const head = Buffer.concat([Buffer.from(type)], 8);
  head.writeUInt32LE(body.length, 4);
  return [head, body, Buffer.alloc(body.length % 2)];
}
