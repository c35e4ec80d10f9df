// From a file's samples and what it says of their colours, to a source. The same for every format.
import type { ProfileName } from '../../../core/color/spaces.ts';
import type { Depth, Pixels } from '../../../core/pixels.ts';
import { tiffFieldsOf } from '../embed.ts';
import { profileForPixels, profileForPrimaries } from '../gamut.ts';
import { readProfile, type IccProfile } from '../icc/read-profile.ts';
import {
  LINEAR_SRGB,
  encodingOf,
  standardEncoding,
  titleOf,
  withEncoding,
} from '../source-color.ts';
import { encodeTiff } from '../tiff-writer.ts';
import { readHeader, type Header } from './libvips-header.ts';
import { readConverted, type Reading } from './libvips-samples.ts';
import type { Decoding } from './picture-file.ts';

export interface ColorTags {
  readonly icc?: Buffer | undefined;
  /** What the file says by other means, which counts where it has no profile. */
  readonly stated?: IccProfile | undefined;
}

interface Stored extends ColorTags {
  readonly model: Header['model'];
  readonly depth: Depth;
  read(): Promise<Reading>;
  /** Has lcms convert from the file's profile. */
  convert(to: ProfileName): Promise<Reading>;
}

export async function interpret(stored: Stored): Promise<Decoding> {
  const icc = stored.icc ? usableProfile(stored.icc, stored) : stored.stated;
  const colorSpace = icc ? titleOf(icc) : assumedSpace(stored);
  const { damaged, ...decoded } = await decode(stored, icc);
  const faults = [];
  if (damaged) faults.push('is slightly damaged, so parts of it may look wrong');
  if (stored.icc && !icc) {
    faults.push(`has a colour profile that cannot be used, so it is read as ${colorSpace}`);
  }
  return { ...decoded, colorSpace, faults };
}

/** For samples that libvips did not decode. Its lcms can be reached only through a file. */
export function interpretSamples(path: string, pixels: Pixels, tags: ColorTags): Promise<Decoding> {
  return interpret({
    ...tags,
    model: pixels.channels < 3 ? 'grey' : 'rgb',
    depth: pixels.depth,
    read: async () => ({ pixels, damaged: false }),
    async convert(to) {
      const tiff = await encodeTiff(pixels, tiffFieldsOf({ icc: tags.icc ?? Buffer.alloc(0) }));
      return readConverted(await readHeader(path, 'tiff', Buffer.concat(tiff)), to);
    },
  });
}

async function decode(
  stored: Stored,
  icc: IccProfile | undefined,
): Promise<Pick<Decoding, 'pixels' | 'profile'> & Pick<Reading, 'damaged'>> {
  const { model } = stored;
  if (icc?.kind === 'tables' || model === 'cmyk') {
    // Rec. 2020 holds printing inks, and spends CMYK's 8 bits better than ProPhoto would.
    const wide = model === 'cmyk' ? 'rec2020' : 'prophoto';
    const reading = await stored.convert(wide);
    const pixels = withEncoding(reading.pixels, standardEncoding(wide));
    return { ...reading, pixels, profile: profileForPixels(pixels) };
  }
  const reading = await stored.read();
  const untagged = reading.pixels.depth === 32 ? LINEAR_SRGB : standardEncoding('srgb');
  const pixels = withEncoding(reading.pixels, icc ? encodingOf(icc, model === 'grey') : untagged);
  const profile =
    model === 'lab' ? profileForPixels(pixels) : profileForPrimaries(pixels.color.toWorking);
  return { ...reading, pixels, profile };
}

/** Converters often leave the old profile on a picture whose colour model they have changed. */
function usableProfile(bytes: Buffer, { model, depth }: Stored): IccProfile | undefined {
  const icc = readProfile(bytes);
  const fits =
    icc?.kind === 'tables'
      ? icc.model.toLowerCase() === model && model !== 'lab' && depth !== 32
      : model === 'rgb' || model === 'grey';
  return fits ? icc : undefined;
}

function assumedSpace({ model, depth }: Stored): string {
  if (model === 'cmyk') return 'CMYK';
  if (model === 'lab') return 'Lab';
  return depth === 32 ? 'Linear sRGB' : 'sRGB';
}
