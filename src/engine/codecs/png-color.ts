// libvips passes over the chunks with which a PNG can state its colours without a profile.
import { open } from 'node:fs/promises';
import { COLOR_SPACES, D65, decodeTransfer } from '../../core/color/spaces.ts';
import type { ColorSpace } from '../../core/color/spaces.ts';
import type { Point } from '../../core/geometry.ts';
import { withFileErrors } from '../files/file-error.ts';
import type { Header } from './header.ts';
import { colorantsOf } from './icc/connection-space.ts';
import type { Curve, IccProfile } from './icc/read-profile.ts';

type Gamut = Pick<ColorSpace, 'title' | 'primaries' | 'white'>;
type Transfer = readonly [title: string, curve: Curve];

const { srgb, rec2020, 'display-p3': p3 } = COLOR_SPACES;
const CHUNK_LENGTHS: Readonly<Record<string, number>> = { cICP: 4, sRGB: 1, gAMA: 4, cHRM: 32 };
/** gAMA and cHRM hold hundred-thousandths. */
const ONE = 100_000;

const power = (gamma: number): Transfer => [`gamma ${+gamma.toFixed(2)}`, (x) => x ** gamma];
const SRGB_TRANSFER: Transfer = ['sRGB curve', (x) => decodeTransfer(x)];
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

/** What the chunks say, in the standard's order of precedence. Nothing means sRGB. */
export async function readPngColor({ path, format }: Header): Promise<IccProfile | undefined> {
  if (format !== 'png') return undefined;
  const chunks = await withFileErrors('open', path, () => readColorChunks(path));
  const [primaries = 0, transfer = 0, matrix, fullRange] = chunks.get('cICP') ?? [];
  if (GAMUTS[primaries] && TRANSFERS[transfer] && matrix === 0 && fullRange === 1) {
    return profileOf(GAMUTS[primaries], TRANSFERS[transfer]);
  }
  if (chunks.has('sRGB')) return undefined;

  const gamut = gamutOf(chunks.get('cHRM'));
  const gamma = ONE / (chunks.get('gAMA')?.readUInt32BE() ?? 0);
  // 2.2 is what the standard has writers put for sRGB, and many then leave out the sRGB chunk.
  const isSrgb = !(gamma > 0.1 && gamma < 10) || (gamut === srgb && Math.abs(gamma - 2.2) < 0.03);
  return profileOf(gamut, isSrgb ? SRGB_TRANSFER : power(gamma));
}

function profileOf(gamut: Gamut, [name, curve]: Transfer): IccProfile | undefined {
  const colorants = colorantsOf(gamut);
  const isPlain = gamut === srgb && curve === SRGB_TRANSFER[1];
  if (isPlain || !colorants.flat().every(Number.isFinite)) return undefined;
  const title = `${gamut.title} (${name})`;
  return { kind: 'matrix', title, curves: [curve, curve, curve], colorants };
}

function gamutOf(chunk: Buffer | undefined): Gamut {
  if (!chunk) return srgb;
  const point = (at: number): Point => [
    chunk.readUInt32BE(at) / ONE,
    chunk.readUInt32BE(at + 4) / ONE,
  ];
  const stated: Gamut = {
    title: 'RGB',
    white: point(0),
    primaries: [point(8), point(16), point(24)],
  };
  const numbersOf = ({ white, primaries }: Gamut): number[] => [white, ...primaries].flat();
  const numbers = numbersOf(stated);
  const isStated = (space: Gamut): boolean =>
    numbersOf(space).every((value, index) => Math.abs(value - (numbers[index] ?? 0)) < 1e-3);
  return Object.values(COLOR_SPACES).find(isStated) ?? stated;
}

async function readColorChunks(path: string): Promise<Map<string, Buffer>> {
  const chunks = new Map<string, Buffer>();
  const file = await open(path);
  try {
    for (let at = 8; ;) {
      const { buffer, bytesRead } = await file.read(Buffer.alloc(40), { position: at });
      const length = buffer.readUInt32BE();
      const type = buffer.toString('latin1', 4, 8);
      if (bytesRead < 8 || type === 'IDAT') return chunks;
      if (CHUNK_LENGTHS[type] === length) chunks.set(type, buffer.subarray(8, 8 + length));
      at += 12 + length;
    }
  } finally {
    await file.close();
  }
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
