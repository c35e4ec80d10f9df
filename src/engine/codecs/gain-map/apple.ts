// Apple's gain maps from before ISO 21496-1, as "Applying Apple HDR effect to your photos" has them.
import { perChannel } from '../../../core/color/channels.ts';
import { COLOR_SPACES, decodeTransfer } from '../../../core/color/spaces.ts';
import { appleHdrTagsOf } from '../../metadata/apple-note.ts';
import type { Exif } from '../../metadata/exif.ts';
import type { Properties } from '../../metadata/xmp.ts';
import type { GainMapMetadata } from './metadata.ts';

const NAMESPACE = 'http://ns.apple.com/HDRGainMap/1.0/';

/** Newer phones state the headroom beside the map, and older ones in the photo's maker's note. */
export function appleMetadataOf(
  properties: Properties,
  exif: Exif | undefined,
): GainMapMetadata | undefined {
  if (properties(NAMESPACE, 'HDRGainMapVersion').length === 0) return undefined;
  const [stated] = properties(NAMESPACE, 'HDRGainMapHeadroom');
  const headroom = stated === undefined ? headroomInNote(exif) : Math.log2(Number(stated));
  return {
    isApple: true,
    baseIsHdr: false,
    headroom,
    min: [0, 0, 0],
    max: perChannel(() => headroom),
    gamma: [1, 1, 1],
    standardOffset: [0, 0, 0],
    hdrOffset: [0, 0, 0],
    inBasePrimaries: true,
  };
}

/** The gain in stops of a sample from 0 to 1. Rec. 709's curve is Rec. 2020's, to fewer digits. */
export function appleStopsOf(sample: number, headroom: number): number {
  return Math.log2(1 + (2 ** headroom - 1) * decodeTransfer(sample, COLOR_SPACES.rec2020.curve));
}

/** Not a number where the note has been stripped. */
function headroomInNote(exif: Exif | undefined): number {
  const { headroom, gain = 0 } = appleHdrTagsOf(exif);
  if (headroom === undefined) return NaN;
  const isSlight = gain <= 0.01;
  if (headroom < 1) return Math.max(isSlight ? 1.8 - 20 * gain : 1.601 - 0.101 * gain, 0);
  return Math.max(isSlight ? 3 - 70 * gain : 2.303 - 0.303 * gain, 0);
}
