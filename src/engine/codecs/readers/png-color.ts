// libvips passes over the chunks with which a PNG can state its colours without a profile.
import { COLOR_SPACES } from '../../../core/color/spaces.ts';
import type { Point } from '../../../core/geometry.ts';
import type { Depth } from '../../../core/pixels.ts';
import type { IccProfile } from '../icc/read-profile.ts';
import type { ReadBytes } from '../../files/read-bytes.ts';
import type { ColorTags } from './interpret.ts';
import {
  SRGB_TRANSFER,
  areKnownCodePoints,
  power,
  profileOf,
  profileOfCodePoints,
  type Gamut,
} from '../icc/stated-color.ts';

type Chunks = ReadonlyMap<string, Buffer>;

const { srgb } = COLOR_SPACES;
/** `acTL` marks an animation, which libvips passes over too. */
const CHUNK_LENGTHS: Readonly<Record<string, number>> = {
  cICP: 4,
  sRGB: 1,
  gAMA: 4,
  cHRM: 32,
  acTL: 8,
};
/** gAMA and cHRM hold hundred-thousandths. */
const ONE = 100_000;

export function readPngChunks(read: ReadBytes): Chunks {
  const chunks = new Map<string, Buffer>();
  for (let at = 8; ;) {
    const start = read(at, 40);
    const type = start.toString('latin1', 4, 8);
    if (start.length < 40 || type === 'IDAT') return chunks;
    const length = start.readUInt32BE();
    if (CHUNK_LENGTHS[type] === length) chunks.set(type, start.subarray(8, 8 + length));
    at += 12 + length;
  }
}

/** What counts of the chunks and the profile, in the standard's order of precedence. */
export function pngColorTags(chunks: Chunks, icc: Buffer | undefined, depth: Depth): ColorTags {
  const [primaries = 0, transfer = 0, matrix, fullRange] = chunks.get('cICP') ?? [];
  if (areKnownCodePoints(primaries, transfer) && matrix === 0) {
    return {
      stated: profileOfCodePoints(primaries, transfer, fullRange === 0 ? depth : undefined),
    };
  }
  return { icc, stated: colorOfOlderChunks(chunks) };
}

/** Nothing means sRGB. */
function colorOfOlderChunks(chunks: Chunks): IccProfile | undefined {
  if (chunks.has('sRGB')) return undefined;

  const gamut = gamutOf(chunks.get('cHRM'));
  const gamma = ONE / (chunks.get('gAMA')?.readUInt32BE() ?? 0);
  // 2.2 is what the standard has writers put for sRGB, and many then leave out the sRGB chunk.
  const isSrgb = !(gamma > 0.1 && gamma < 10) || (gamut === srgb && Math.abs(gamma - 2.2) < 0.03);
  return profileOf(gamut, isSrgb ? SRGB_TRANSFER : power(gamma));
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
