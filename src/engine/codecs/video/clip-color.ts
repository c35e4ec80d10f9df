// What a clip's colour tags mean, and the tags of its export.

import type { ClipProfile } from '../../../core/clip.ts';
import { COLOR_SPACES, SRGB_CURVE, type TransferCurve } from '../../../core/color/spaces.ts';
import type { Curve } from '../icc/read-profile.ts';
import { encodingOf, standardEncoding, type Encoding } from '../source-color.ts';
import { profileOfCodePoints } from '../icc/stated-color.ts';
import type { Stream } from './probe.ts';

export interface ClipColor {
  readonly title: string;
  /** Of luma and chroma, as FFmpeg's scaler names them. */
  readonly matrix: string;
  readonly range: 'tv' | 'pc';
  /** False where it is stored as RGB. */
  readonly hasChroma: boolean;
  /** Of the red, green and blue that those become. */
  readonly encoding: Encoding;
  readonly transfer: string;
  readonly profile: ClipProfile;
  /** "HLG" or "PQ", if it is either. */
  readonly highRange: string | undefined;
}

type Primaries = readonly [codePoint: number, title: string, profile: ClipProfile];

const REC_709: Primaries = [1, 'Rec. 709', 'srgb'];

/** From FFmpeg's names to the code points of ITU-T H.273. */
const PRIMARIES: Readonly<Record<string, Primaries>> = {
  bt470bg: [5, 'Rec. 601', 'srgb'],
  smpte170m: [6, 'Rec. 601', 'srgb'],
  bt2020: [9, 'Rec. 2020', 'rec2020'],
  smpte431: [11, 'DCI-P3', 'display-p3'],
  smpte432: [12, 'Display P3', 'display-p3'],
};

const SRGB_TRANSFER = 'iec61966-2-1';

// prettier-ignore
const TRANSFERS: Readonly<Record<string, number>> = {
  bt470m: 4, bt470bg: 5, linear: 8, [SRGB_TRANSFER]: 13, smpte2084: 16, 'arib-std-b67': 18,
};

const HIGH_RANGES: Readonly<Record<string, string>> = { smpte2084: 'PQ', 'arib-std-b67': 'HLG' };

// prettier-ignore
const MATRICES: Readonly<Record<string, string>> = {
  bt709: 'bt709', bt470bg: 'bt601', smpte170m: 'bt601', fcc: 'fcc', smpte240m: 'smpte240m',
  bt2020nc: 'bt2020', bt2020c: 'bt2020',
};

/** Light up to this is left alone. Paper white is 1. */
const KNEE = 0.5;

/** 1000 nits, where paper white is 203. */
const MAX_PEAK = 1000 / 203;

/** What a clip leaves unsaid is taken as players take it: Rec. 709, but 601's matrix below HD. */
export function clipColorOf(stream: Stream): ClipColor {
  const { color_transfer: transfer, width, height } = stream;
  const [primaries, title, profile] = PRIMARIES[stream.color_primaries] ?? REC_709;
  const stated = profileOfCodePoints(primaries, TRANSFERS[transfer] ?? 1);
  const encoding = stated?.kind === 'matrix' ? encodingOf(stated, false) : standardEncoding('srgb');
  const highRange = HIGH_RANGES[transfer];
  return {
    title: highRange ? `${title} ${highRange}` : title,
    matrix: MATRICES[stream.color_space] ?? (width >= 1280 || height > 576 ? 'bt709' : 'bt601'),
    range: stream.color_range === 'pc' || stream.pix_fmt.startsWith('yuvj') ? 'pc' : 'tv',
    hasChroma: /^(yuv|nv|p[024]1)/.test(stream.pix_fmt),
    encoding: highRange ? { ...encoding, curves: encoding.curves.map(withShoulder) } : encoding,
    transfer,
    profile,
    highRange,
  };
}

/** Rolls highlights off so that the peak lands on white, by the extended curve of Reinhard et al. */
function withShoulder(curve: Curve): Curve {
  const above = (light: number): number => (light - KNEE) / (1 - KNEE);
  const peak = above(Math.min(curve(1), MAX_PEAK));
  return (signal) => {
    const light = curve(signal);
    if (light <= KNEE) return light;
    const excess = Math.min(above(light), peak);
    return KNEE + ((1 - KNEE) * excess * (1 + excess / peak ** 2)) / (1 + excess);
  };
}

export interface OutputColor {
  readonly curve: TransferCurve;
  /** As the scaler names it. */
  readonly matrix: string;
  readonly tags: { readonly primaries: string; readonly transfer: string; readonly matrix: string };
}

/** The video curve, unless the source has sRGB's, as screen recordings may. */
export function outputColorOf(profile: ClipProfile, source: ClipColor): OutputColor {
  const isWide = profile === 'rec2020';
  const keepsSrgb = source.transfer === SRGB_TRANSFER;
  return {
    curve: keepsSrgb ? SRGB_CURVE : COLOR_SPACES.rec2020.curve,
    matrix: isWide ? 'bt2020' : 'bt709',
    tags: {
      primaries: { srgb: 'bt709', 'display-p3': 'smpte432', rec2020: 'bt2020' }[profile],
      transfer: keepsSrgb ? SRGB_TRANSFER : 'bt709',
      matrix: isWide ? 'bt2020nc' : 'bt709',
    },
  };
}

/** Without these the scaler rounds down, which darkens a clip a little with every pass. */
export const EXACT_SCALING = 'flags=bicubic+accurate_rnd+full_chroma_int+full_chroma_inp';

/** Between luma and 16-bit RGB, the scaler has white at about 255 × 256, short of the last code. */
export const SCALER_WHITE: number = 65283 / 65535;

export function gainFilter(gain: number): string {
  return `colorchannelmixer=rr=${gain}:gg=${gain}:bb=${gain}`;
}
