// In HEIC and AVIF, ISO's gain map is the second input of a `tmap` item, whose data describes it.
// Apple's and Adobe's are auxiliary pictures, described in XMP.
import { sameSize } from '../../../core/geometry.ts';
import type { Pixels } from '../../../core/pixels.ts';
import { exifOfBlock } from '../../metadata/read-metadata.ts';
import { readProfile, type IccProfile } from '../icc/read-profile.ts';
import { peekInto, readWhole } from '../../files/read-bytes.ts';
import { colorBoxOf, statedProfileOf, storedSizeOf } from './heif-boxes.ts';
import { FULL_BOX, HeifItems, TRANSFORMS } from '../../containers/heif-items.ts';
import { withPrimary } from '../../containers/heif-rewrite.ts';
import type { Header } from './libvips-header.ts';
import { checkSize } from './picture-file.ts';
import { readIsoMetadata, type StoredGainMap } from '../gain-map/metadata.ts';

/** Gives the samples of a file's primary picture. */
type Decoder = (file: Buffer, channels: 1 | 3) => Promise<Pixels>;

const FULL_RANGE = { at: 10, bit: 0x80 };

export async function gainMapInHeif(
  { path, metadata: { exif } }: Header,
  decode: Decoder,
): Promise<StoredGainMap | undefined> {
  const found = await peekInto(path, (read, size) => locate(new HeifItems(read, size)));
  if (!found) return undefined;
  const { items, item, tmap, iso, xmp } = found;
  // The XML parser is loaded only for a file that needs it.
  const metadata = iso
    ? readIsoMetadata(iso)
    : xmp && (await import('../gain-map/xmp.ts')).metadataInXmp(xmp, exif && exifOfBlock(exif));
  if (!metadata) return undefined;
  return {
    metadata,
    profile: profileOf(items, metadata.inBasePrimaries ? items.primary : (tmap ?? items.primary)),
    async decode() {
      checkSize(path, storedSizeOf(items, item));
      const places = missingTransformsOf(items, item);
      return decode(withPrimary(await readWhole(path), { item, places }), channelsOf(items, item));
    },
  };
}

interface Found {
  readonly items: HeifItems;
  readonly item: number;
  readonly tmap?: number;
  readonly iso?: Buffer;
  readonly xmp?: Buffer | undefined;
}

function locate(items: HeifItems): Found | undefined {
  const tmap = items.referrersOf(items.primary, 'dimg').find((id) => items.typeOf(id) === 'tmap');
  if (tmap !== undefined) {
    const [base, item] = items.targetsOf(tmap, 'dimg');
    // The item has a version of its own before the standard's.
    const data = items.dataOf(tmap);
    if (data[0] !== 0) throw new RangeError('A later version of the tmap item.');
    if (base === items.primary && item) return { items, item, tmap, iso: data.subarray(1) };
  }
  const item = items.auxiliary('hdrgainmap');
  if (item === undefined) return undefined;
  const packet = items.referrersOf(item, 'cdsc').find((id) => items.typeOf(id) === 'mime');
  return { items, item, xmp: packet === undefined ? undefined : items.dataOf(packet) };
}

function profileOf(items: HeifItems, item: number): IccProfile | undefined {
  const icc = colorBoxOf(items, item, 'prof');
  return icc ? readProfile(icc.subarray(4)) : statedProfileOf(items, item);
}

/** A map with no turn of its own follows the photo's. A crop is in pixels, so fits only at one size. */
function missingTransformsOf(items: HeifItems, item: number): number[] {
  if (items.placesOf(item, ['irot', 'imir']).length > 0) return [];
  const fits = sameSize(storedSizeOf(items, item), storedSizeOf(items, items.primary));
  const cropsToo = fits && !items.property(item, 'clap');
  return items.placesOf(items.primary, cropsToo ? TRANSFORMS : ['irot', 'imir']);
}

/** libheif widens video's narrow range only on the way to RGB. */
function channelsOf(items: HeifItems, item: number): 1 | 3 {
  const range = colorBoxOf(items, item, 'nclx')?.[FULL_RANGE.at] ?? FULL_RANGE.bit;
  return items.property(item, 'pixi')?.[FULL_BOX] === 1 && range & FULL_RANGE.bit ? 1 : 3;
}
