import { basename } from 'node:path';
import type { ProfileName } from '../../core/color/spaces.ts';
import { TintypeError } from '../../core/errors.ts';
import type { SourcePixels } from '../../core/pixels.ts';
import { findCoreImage } from '../backends/metal/addon.ts';
import type { CoreImageAddon } from '../backends/metal/addon.ts';
import type { PictureInfo } from '../types.ts';
import { profileForPixels, profileForPrimaries } from './gamut.ts';
import { readHeader } from './header.ts';
import type { Header } from './header.ts';
import { readProfile } from './icc/read-profile.ts';
import type { IccProfile } from './icc/read-profile.ts';
import { readPngColor } from './png-color.ts';
import { hasExtraChannels, readConverted, readSamples } from './read-samples.ts';
import {
  LINEAR_SRGB,
  encodingOf,
  standardEncoding,
  titleOf,
  withEncoding,
} from './source-color.ts';
import { decodeWithSystem } from './system-decode.ts';

export interface DecodedPicture {
  readonly pixels: SourcePixels;
  readonly info: PictureInfo;
}

interface Decoding {
  readonly pixels: SourcePixels;
  readonly profile: ProfileName;
  readonly damaged: boolean;
}

/**
 * A file's samples, upright, with what turns them into working pixels. On a Mac, what our own
 * decoders refuse is tried with the system's, and if that fails too it is our reason that is given.
 */
export async function decodePicture(
  path: string,
  system: () => CoreImageAddon | undefined = findCoreImage,
): Promise<DecodedPicture> {
  try {
    return await decodeOurselves(path);
  } catch (error) {
    const addon = error instanceof TintypeError ? system() : undefined;
    const decoded = addon && (await decodeWithSystem(addon, path));
    if (!decoded) throw error;
    return decoded;
  }
}

/** JPEG, PNG, TIFF and WebP. */
async function decodeOurselves(path: string): Promise<DecodedPicture> {
  const header = await readHeader(path);
  const icc = header.metadata.icc ? usableProfile(header) : await readPngColor(header);
  const { pixels, profile, damaged } = await decode(header, icc);
  const { format, depth, metadata } = header;
  const colorSpace = icc ? titleOf(icc) : assumedSpace(header);

  const faults = [
    damaged && 'is slightly damaged, so parts of it may look wrong',
    metadata.icc &&
      !icc &&
      `has a colour profile that cannot be used, so it is read as ${colorSpace}`,
    hasExtraChannels(header) && 'has extra channels, which are left out',
    (metadata.pages ?? 1) > 1 &&
      `has ${metadata.pages} ${format === 'tiff' ? 'pages' : 'frames'}, and only the first is used`,
  ];
  const info: PictureInfo = {
    width: pixels.width,
    height: pixels.height,
    format,
    depth,
    hasAlpha: pixels.channels % 2 === 0,
    colorSpace,
    profile,
    warnings: faults.flatMap((fault) => (fault ? [`"${basename(path)}" ${fault}.`] : [])),
  };
  return { pixels, info };
}

async function decode(header: Header, icc: IccProfile | undefined): Promise<Decoding> {
  if (icc?.kind === 'tables' || header.model === 'cmyk') {
    // Rec. 2020 holds printing inks, and spends CMYK's 8 bits better than ProPhoto would.
    const wide = header.model === 'cmyk' ? 'rec2020' : 'prophoto';
    const reading = await readConverted(header, wide);
    const pixels = withEncoding(reading.pixels, standardEncoding(wide));
    return { ...reading, pixels, profile: profileForPixels(pixels) };
  }
  const reading = await readSamples(header);
  const untagged = reading.pixels.depth === 32 ? LINEAR_SRGB : standardEncoding('srgb');
  const pixels = withEncoding(
    reading.pixels,
    icc ? encodingOf(icc, header.model === 'grey') : untagged,
  );
  const profile =
    header.model === 'lab' ? profileForPixels(pixels) : profileForPrimaries(pixels.color.toWorking);
  return { ...reading, pixels, profile };
}

/** Converters often leave the old profile on a picture whose colour model they have changed. */
function usableProfile({ metadata, model, depth }: Header): IccProfile | undefined {
  const icc = metadata.icc && readProfile(metadata.icc);
  const fits =
    icc?.kind === 'tables'
      ? icc.model.toLowerCase() === model && model !== 'lab' && depth !== 32
      : model === 'rgb' || model === 'grey';
  return fits ? icc : undefined;
}

function assumedSpace({ model, depth }: Header): string {
  if (model === 'cmyk') return 'CMYK';
  if (model === 'lab') return 'Lab';
  return depth === 32 ? 'Linear sRGB' : 'sRGB';
}
