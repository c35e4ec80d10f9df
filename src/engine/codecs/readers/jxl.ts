import { brotliDecompressSync } from 'node:zlib';
import { exifOfBlock, type Metadata } from '../../metadata/read-metadata.ts';
import { WorkerModule } from '../../workers/worker-module.ts';
import { profileForPixels } from '../gamut.ts';
import { peekInto, readWhole, readerOf, type ReadBytes } from '../../files/read-bytes.ts';
import { contentsOf, readBoxes, type Box } from '../../containers/boxes.ts';
import { interpretSamples } from './interpret.ts';
import { withFloatDepth } from './jxl-as-float.ts';
import { readJxlHeader, type JxlHeader } from './jxl-header.ts';
import type * as Jxl from './jxl-worker.ts';
import { ANIMATED, checkSize, unreadable, withFaults, type PictureFile } from './picture-file.ts';
import { straighten } from './samples.ts';

const HEADER_BYTES = 4096;
const MAX_METADATA_BYTES = 1 << 24;

const decoder = new WorkerModule<typeof Jxl>('./jxl-worker', import.meta.url);

export async function openJxl(path: string): Promise<PictureFile> {
  const refuse = unreadable(path, 'jxl');
  const header = await peekInto(path, (read, size) =>
    readJxlHeader(codestreamOf(read, size, HEADER_BYTES)),
  ).catch(refuse);
  checkSize(path, header);
  const { width, height, depth, alpha, isAnimated, isLossyWithProfile } = header;
  return {
    width,
    height,
    depth,
    hasAlpha: alpha !== 'none',
    readMetadata: () => peekInto(path, readMetadata),

    async decode() {
      // Without its container, since libvips fails on some compressed metadata.
      const file = await readWhole(path);
      const codestream = codestreamOf(readerOf(file), file.length);
      const unclipped = isLossyWithProfile ? await decodeAsFloat(codestream, header) : undefined;
      const { pixels, icc } =
        unclipped ?? (await decoder.call('decode', [codestream]).catch(refuse));
      if (alpha === 'premultiplied') straighten(pixels);
      const decoding = await interpretSamples(path, pixels, { icc: Buffer.from(icc) });
      const isWide = unclipped && pixels.channels >= 3;
      return withFaults(
        isWide
          ? { ...decoding, colorSpace: 'XYB', profile: profileForPixels(decoding.pixels) }
          : decoding,
        isAnimated && ANIMATED,
        isLossyWithProfile &&
          !unclipped &&
          'is too large to read in full colour, so it is held to sRGB',
      );
    },
  };
}

/** Nothing where the decoder has no room for floats. */
async function decodeAsFloat(
  codestream: Buffer,
  header: JxlHeader,
): Promise<ReturnType<typeof Jxl.decode> | undefined> {
  try {
    return await decoder.call('decode', [withFloatDepth(codestream, header)]);
  } catch {
    return undefined;
  }
}

/** A file is a bare codestream, or boxes that hold it whole or in numbered parts. */
function boxesOf(read: ReadBytes, size: number): Box[] {
  return read(0, 1)[0] === 0xff
    ? [{ type: 'jxlc', start: 0, end: size }]
    : readBoxes(read, 0, size);
}

function codestreamOf(read: ReadBytes, size: number, bytesOfEach = size): Buffer {
  const parts = boxesOf(read, size).flatMap(({ type, start, end }) => {
    const from = type === 'jxlp' ? start + 4 : start;
    return /^jxl[cp]$/.test(type) ? [read(from, Math.min(end - from, bytesOfEach))] : [];
  });
  return Buffer.concat(parts);
}

function readMetadata(read: ReadBytes, size: number): Metadata {
  const boxes = boxesOf(read, size);
  const find = (wanted: string): Buffer | undefined => {
    const plain = boxes.find(({ type }) => type === wanted);
    if (plain) return contentsOf(read, plain);
    const packed = boxes.find(
      ({ type, start }) => type === 'brob' && String(read(start, 4)) === wanted,
    );
    const maxOutputLength = MAX_METADATA_BYTES;
    return (
      packed && brotliDecompressSync(contentsOf(read, packed).subarray(4), { maxOutputLength })
    );
  };
  const exif = find('Exif');
  return { exif: exif && exifOfBlock(exif.subarray(4 + exif.readUInt32BE())), xmp: find('xml ') };
}
