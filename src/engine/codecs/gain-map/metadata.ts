// What a gain map's samples mean, in the terms of ISO 21496-1, and that standard's binary form.
import { perChannel } from '../../../core/color/channels.ts';
import type { Vector3 } from '../../../core/color/matrix.ts';
import type { Pixels } from '../../../core/pixels.ts';
import type { IccProfile } from '../icc/read-profile.ts';

/**
 * A sample x from 0 to 1 stands for `min + (max − min) × x^(1 / gamma)` stops, and
 * `hdr + hdrOffset = (standard + standardOffset) × 2^stops`, channel by channel, in linear light.
 */
export interface GainMapMetadata {
  /** Whether the file's main picture is the HDR one, so that the map leads to the standard one. */
  readonly baseIsHdr: boolean;
  /** The stops above white that a screen needs to show the HDR picture in full. */
  readonly headroom: number;
  readonly min: Vector3;
  readonly max: Vector3;
  readonly gamma: Vector3;
  readonly standardOffset: Vector3;
  readonly hdrOffset: Vector3;
  /** Whether the gain acts in the main picture's primaries, rather than the other picture's. */
  readonly inBasePrimaries: boolean;
  /** In place of the formula above: Apple's maps hold a share of the headroom, on video's curve. */
  readonly isApple?: boolean;
}

/** A map that has been found in a file. */
export interface StoredGainMap {
  readonly metadata: GainMapMetadata;
  /** That whose primaries the gain acts in. Nothing means sRGB. */
  readonly profile: IccProfile | undefined;
  /** Upright, as the photo is. */
  decode(): Promise<Pixels>;
}

/** Starts a JPEG segment. In the main picture, only the two version numbers follow. */
export const ISO_PREFIX = 'urn:iso:std:iso:ts:21496:-1\0';
export const ISO_VERSIONS: Buffer = Buffer.alloc(4);

/** The last two are from a draft of the standard, and libultrahdr still writes them. */
const FLAGS = { threeChannels: 0x80, basePrimaries: 0x40, oneDenominator: 0x08, backward: 0x04 };
const DENOMINATOR = 1e6;

/** Far beyond any screen, and small enough that no product overflows. */
const MAX_STOPS = 32;

/** Throws a RangeError if it is cut off, or of a later version. */
export function readIsoMetadata(bytes: Buffer): GainMapMetadata {
  if (bytes.readUInt16BE(0) !== 0) throw new RangeError('A later version of ISO 21496-1.');
  const flags = bytes.readUInt8(ISO_VERSIONS.length);
  let at = ISO_VERSIONS.length + 1;
  const unsigned = (): number => bytes.readUInt32BE((at += 4) - 4);
  const shared = flags & FLAGS.oneDenominator ? unsigned() : undefined;
  const fraction = (): number => unsigned() / (shared ?? unsigned());
  const signedFraction = (): number => (unsigned() | 0) / (shared ?? unsigned());
  const readChannel = () => ({
    min: signedFraction(),
    max: signedFraction(),
    gamma: fraction(),
    baseOffset: signedFraction(),
    otherOffset: signedFraction(),
  });

  const [baseHeadroom, otherHeadroom] = [fraction(), fraction()];
  const red = readChannel();
  const channels = flags & FLAGS.threeChannels ? [red, readChannel(), readChannel()] : [];
  const each = (name: keyof typeof red): Vector3 =>
    perChannel((index) => (channels[index] ?? red)[name]);
  const baseIsHdr = baseHeadroom > otherHeadroom || (flags & FLAGS.backward) !== 0;
  return {
    baseIsHdr,
    headroom: Math.max(baseHeadroom, otherHeadroom),
    min: each('min'),
    max: each('max'),
    gamma: each('gamma'),
    standardOffset: each(baseIsHdr ? 'otherOffset' : 'baseOffset'),
    hdrOffset: each(baseIsHdr ? 'baseOffset' : 'otherOffset'),
    inBasePrimaries: (flags & FLAGS.basePrimaries) !== 0,
  };
}

/** Tintype's own maps have a standard base and no gamma, and all their channels are described alike. */
export interface WrittenMetadata {
  readonly channels: 1 | 3;
  readonly offset: number;
  readonly min: number;
  readonly max: number;
}

export function writeIsoMetadata({ channels, offset, min, max }: WrittenMetadata): Buffer {
  // The headrooms of the two pictures; then for each channel the range, the gamma and two offsets.
  const numbers = [
    0,
    max,
    ...perChannel(() => [min, max, 1, offset, offset])
      .slice(0, channels)
      .flat(),
  ];
  const fractions = Buffer.alloc(numbers.length * 8);
  numbers.forEach((value, index) => {
    fractions.writeInt32BE(Math.round(value * DENOMINATOR), index * 8);
    fractions.writeUInt32BE(DENOMINATOR, index * 8 + 4);
  });
  const flags = FLAGS.basePrimaries | (channels === 3 ? FLAGS.threeChannels : 0);
  return Buffer.concat([ISO_VERSIONS, Buffer.from([flags]), fractions]);
}

export function isSound(metadata: GainMapMetadata): boolean {
  const { headroom, min, max, gamma, standardOffset, hdrOffset } = metadata;
  const numbers = [headroom, ...min, ...max, ...gamma, ...standardOffset, ...hdrOffset];
  return numbers.every((each) => Math.abs(each) <= MAX_STOPS) && gamma.every((each) => each > 0);
}
