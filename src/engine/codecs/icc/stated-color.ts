// Colour that a file states by numbers, without a profile.
import { COLOR_SPACES, D65, decodeTransfer, type ColorSpace } from '../../../core/color/spaces.ts';
import { colorantsOf } from './connection-space.ts';
import type { Curve, IccProfile } from './read-profile.ts';

export type Gamut = Pick<ColorSpace, 'title' | 'primaries' | 'white'>;
type Transfer = readonly [title: string, curve: Curve];

const { srgb, rec2020, 'display-p3': p3 } = COLOR_SPACES;

export const power = (gamma: number): Transfer => [`gamma ${+gamma.toFixed(2)}`, (x) => x ** gamma];
export const SRGB_TRANSFER: Transfer = ['sRGB curve', (x) => decodeTransfer(x)];
const VIDEO_TRANSFER: Transfer = ['video curve', (x) => decodeTransfer(x, rec2020.curve)];

/** The code points of ITU-T H.273. */
// prettier-ignore
const GAMUTS: Readonly<Record<number, Gamut>> = {
  1: srgb,
  5: { title: 'PAL', primaries: [[0.64, 0.33], [0.29, 0.6], [0.15, 0.06]], white: D65 },
  6: { title: 'NTSC', primaries: [[0.63, 0.34], [0.31, 0.595], [0.155, 0.07]], white: D65 },
  9: rec2020,
  11: { ...p3, title: 'DCI-P3', white: [0.314, 0.351] },
  12: p3,
};
// prettier-ignore
const TRANSFERS: Readonly<Record<number, Transfer>> = {
  1: VIDEO_TRANSFER, 6: VIDEO_TRANSFER, 14: VIDEO_TRANSFER, 15: VIDEO_TRANSFER,
  4: power(2.2), 5: power(2.8), 8: power(1), 13: SRGB_TRANSFER,
  // ITU-R BT.2408 puts paper white at 203 nits, and at three quarters of HLG's signal.
  16: ['PQ', (x) => nitsOfPq(x) / 203],
  18: ['HLG', (x) => lightOfHlg(x) / lightOfHlg(0.75)],
};

export function areKnownCodePoints(primaries: number, transfer: number): boolean {
  return primaries in GAMUTS && transfer in TRANSFERS;
}

export function isHighDynamicRange(transfer: number): boolean {
  return transfer === 16 || transfer === 18;
}

/**
 * What is left unspecified is taken to be as in sRGB. `narrowBits` is the depth of samples that
 * keep to video's narrow range.
 */
export function profileOfCodePoints(
  primaries: number,
  transfer: number,
  narrowBits?: number,
): IccProfile | undefined {
  const full = TRANSFERS[transfer] ?? SRGB_TRANSFER;
  return profileOf(GAMUTS[primaries] ?? srgb, narrowBits ? narrowed(full, narrowBits) : full);
}

/** Black is 16 and white 235, shifted up for deeper samples. What is above white stays above it. */
function narrowed([title, curve]: Transfer, bits: number): Transfer {
  const top = (2 ** bits - 1) / 2 ** (bits - 8);
  return [`${title}, narrow range`, (x) => curve(Math.max(x * top - 16, 0) / 219)];
}

/** Nothing means sRGB. */
export function profileOf(gamut: Gamut, [name, curve]: Transfer): IccProfile | undefined {
  const colorants = colorantsOf(gamut);
  const isPlain = gamut === srgb && curve === SRGB_TRANSFER[1];
  if (isPlain || !colorants.flat().every(Number.isFinite)) return undefined;
  const title = `${gamut.title} (${name})`;
  return { kind: 'matrix', title, curves: [curve, curve, curve], colorants };
}

/** SMPTE ST 2084. */
function nitsOfPq(signal: number): number {
  const root = signal ** (32 / 2523);
  return 1e4 * (Math.max(root - 107 / 128, 0) / ((2413 - 2392 * root) / 128)) ** (8192 / 1305);
}

/** ITU-R BT.2100. */
function lightOfHlg(signal: number): number {
  if (signal <= 0.5) return signal ** 2 / 3;
  return (Math.exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12;
}
