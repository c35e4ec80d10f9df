import type { MetadataChoice } from '../../core/export-options.ts';
import type { Size } from '../../core/geometry.ts';
import { SEGMENT_BYTES } from '../codecs/embed.ts';
import { openPicture } from '../codecs/open-picture.ts';
import type { Target } from '../codecs/target.ts';
import { withoutAppleHdrTags } from '../metadata/apple-note.ts';
import { correctExif, exifWithoutLocation } from '../metadata/exif.ts';
import { carryIptc } from '../metadata/iptc.ts';
import type { Metadata } from '../metadata/read-metadata.ts';
import { resolutionIn } from '../metadata/resolution.ts';

/** Room for announcing a gain map. */
const GAIN_MAP_XMP_BYTES = 1000;

/** The source's metadata, made true of its export. Never fails: what is damaged is left out. */
export async function carryMetadata(
  source: string | undefined,
  choice: MetadataChoice,
  target: Size & Target,
  isHdr = false,
): Promise<Metadata> {
  if (source === undefined) return {};
  const own = await unlessDamaged(async () => (await openPicture(source)).readMetadata());
  const { xmp, iptc } = own ?? {};
  // Beside a new gain map, the old one's tags could be taken for its own.
  const exif = own?.exif && isHdr ? withoutAppleHdrTags(own.exif) : own?.exif;
  // A print's size tells nothing of anyone, so like the profile it is always kept.
  const resolution = (exif && resolutionIn(exif.image)) ?? own?.resolution;
  if (choice === 'none') return { resolution };
  const keepLocation = choice === 'all';
  // Float files are linear, which EXIF's "sRGB" is not.
  const isSrgb = target.profile === 'srgb' && target.depth !== 32;
  const limit =
    target.format === 'jpeg' ? SEGMENT_BYTES - (isHdr ? GAIN_MAP_XMP_BYTES : 0) : Infinity;
  const datasets = iptc && (await unlessDamaged(() => carryIptc(iptc, keepLocation)));
  const homeless = ['webp', 'avif'].includes(target.format) ? datasets : undefined;
  return {
    resolution,
    exif: exif && correctExif(keepLocation ? exif : exifWithoutLocation(exif), target, isSrgb),
    iptc: homeless ? undefined : datasets,
    xmp:
      (xmp ?? homeless) &&
      (await unlessDamaged(async () => {
        // The XML parser is loaded only for a file that needs it.
        const { carryXmp } = await import('../metadata/xmp.ts');
        return carryXmp(xmp, { ...target, keepLocation, isHdr, limit, iptc: homeless });
      })),
  };
}

async function unlessDamaged<Part>(read: () => Part | Promise<Part>): Promise<Part | undefined> {
  try {
    return await read();
  } catch {
    return undefined;
  }
}
