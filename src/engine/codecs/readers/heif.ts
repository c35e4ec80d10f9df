// HEIC and AVIF share a container. libvips reads the header of both, but decodes only AVIF.
import type { InputFormatName } from '../../../core/input-formats.ts';
import type { Pixels } from '../../../core/pixels.ts';
import { metadataOf } from '../../metadata/read-metadata.ts';
import { WorkerModule } from '../../workers/worker-module.ts';
import { gainMapInHeif } from './heif-gain-map.ts';
import { peekInto, readWhole } from '../../files/read-bytes.ts';
import { smallPictureOf } from '../small-picture.ts';
import { standardEncoding, withEncoding } from '../source-color.ts';
import type * as Heic from './heic-worker.ts';
import { readHeifFacts, type HeifFacts } from './heif-boxes.ts';
import { withAlphaTurned } from '../../containers/heif-rewrite.ts';
import { interpretSamples } from './interpret.ts';
import { readHeader, type Header } from './libvips-header.ts';
import { readSamples } from './libvips-samples.ts';
import {
  ANIMATED,
  checkSize,
  unreadable,
  unreadableError,
  withFaults,
  type Decoding,
  type PictureFile,
} from './picture-file.ts';
import { straighten, widen } from './samples.ts';

const decoder = new WorkerModule<typeof Heic>('./heic-worker', import.meta.url);
/** A thread of its own, so that a thumbnail never waits for a photo. */
const previewer = new WorkerModule<typeof Heic>('./heic-worker', import.meta.url);

export async function openHeif(path: string, format: InputFormatName): Promise<PictureFile> {
  const refuse = unreadable(path, format);
  const facts = await peekInto(path, readHeifFacts).catch(refuse);
  checkSize(path, facts.size);
  if (facts.isCutOff) throw unreadableError(path, format);
  const header = await readHeader(path, format);
  const { width, height, hasAlpha, icc, pages = 1 } = header.metadata;

  function interpreted(pixels: Pixels): Promise<Decoding> {
    if (facts.isPremultiplied && pixels.channels === 4) straighten(pixels);
    return interpretSamples(path, pixels, { icc, stated: facts.stated });
  }

  return {
    width,
    height,
    depth: header.depth,
    hasAlpha,
    isSlow: true,
    readMetadata: () => metadataOf(header),

    findGainMap: () =>
      gainMapInHeif(header, async (file, channels) =>
        format === 'heic'
          ? decoder.call('samples', [file, channels])
          : avifSamplesOf(await readHeader(path, format, file)),
      ),

    async decode() {
      const { picture, depthMap } =
        format === 'heic'
          ? await decoder.call('decode', [path]).catch(refuse)
          : await decodeAvif(header, facts);
      const { pixels, ...decoding } = await interpreted(picture);
      return withFaults(
        {
          ...decoding,
          pixels: {
            ...pixels,
            depthMap: depthMap && withEncoding(depthMap, standardEncoding('srgb')),
          },
        },
        facts.isAnimated
          ? ANIMATED
          : pages > 1 && `holds ${pages} pictures, and only the main one is used`,
      );
    },

    async preview(longEdge) {
      if (format !== 'heic') return undefined;
      const thumbnail = await previewer.call('thumbnail', [path]).catch(() => undefined);
      return thumbnail && smallPictureOf((await interpreted(thumbnail)).pixels, longEdge);
    },
  };
}

async function decodeAvif(header: Header, { unturnedAlpha }: HeifFacts): Promise<Heic.Decoded> {
  const input = unturnedAlpha
    ? withAlphaTurned(await readWhole(header.path), unturnedAlpha)
    : header.input;
  return { picture: await avifSamplesOf({ ...header, input }) };
}

async function avifSamplesOf(header: Header): Promise<Pixels> {
  const { pixels } = await readSamples(header);
  const { bitsPerSample = 8 } = header.metadata;
  // libvips only shifts deep samples up, which leaves white and opaque just short.
  if (pixels.depth === 16) widen(pixels.data, bitsPerSample, 16 - bitsPerSample);
  return pixels;
}
