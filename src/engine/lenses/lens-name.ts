// Cameras, programs and Lensfun each write a lens's name in their own way: "EF24-105mm f/4L IS USM",
// "LUMIX G VARIO 12-35/F2.8", "Summicron-M 1:2/28", "Batis 2.8/18". Taken apart, they can be compared.

import { plainText } from '../../core/lens/search.ts';

/** The two ends are equal for a prime lens, or for a constant aperture. */
export type Span = readonly [from: number, to: number];

export interface LensName {
  readonly focalLengths?: Span | undefined;
  /** The widest f-number at each end of the zoom. */
  readonly apertures?: Span | undefined;
  /** The power of a teleconverter, or the name of another attachment. */
  readonly converter?: string | undefined;
  /** The rest, in lower case. */
  readonly words: ReadonlySet<string>;
}

const NUMBER = String.raw`\d+(?:\.\d+)?`;
const FOCAL = String.raw`(?<!\d|\d\.)(?<short>${NUMBER})(?:(?: ?mm)? ?- ?(?<long>${NUMBER}))?`;
const APERTURE = String.raw`(?<wide>${NUMBER})(?:-f?\/?(?<narrow>${NUMBER}))?`;
const APERTURE_MARK = String.raw`(?:(?<![a-z]|[a-z]-)(?:f ?\/? ?|t(?=\d+\.\d))|\b1 ?: ?)`;

/** In order of how sure each is. A later one only fills what the earlier ones left. */
const NUMBER_PATTERNS = [
  String.raw`\b1 ?: ?${APERTURE} ?\/ ?${FOCAL}(?: ?mm)?`,
  String.raw`(?<![\w./-])${APERTURE}\/(?=\d\d)${FOCAL}(?: ?mm)?`,
  String.raw`${FOCAL} ?mm`,
  String.raw`${FOCAL}[ /]${APERTURE_MARK}${APERTURE}`,
  String.raw`${APERTURE_MARK}${APERTURE}`,
  String.raw`${FOCAL}\/${APERTURE}`,
].map((pattern) => new RegExp(pattern));

const SYNONYMS: Readonly<Record<string, string>> = {
  aspherical: 'asph',
  contemporary: 'c',
  art: 'a',
  sport: 's',
  sports: 's',
  micro: 'macro',
  makro: 'macro',
  nikkor: 'nikon',
  mkii: 'ii',
  mk2: 'ii',
  v2: 'ii',
  voigtlaender: 'voigtlander',
};

/** Said of a lens by some and not by others. */
const FILLERS = new Set(['lens', 'zoom', 'mm', 'f', 'mark', 'mk', 'i']);

export function parseLensName(name: string): LensName {
  const [lens = '', attached] = plainText(name).split(/\+(.*)/);
  let rest = lens.replace('f/?', '').replace(/(?<=\dmm)(?=f)/, ' ');
  let focalLengths: Span | undefined;
  let apertures: Span | undefined;
  for (const pattern of NUMBER_PATTERNS) {
    const { short, long, wide, narrow } = pattern.exec(rest)?.groups ?? {};
    if ((short && focalLengths) || (wide && apertures)) continue;
    focalLengths ??= spanOf(short, long);
    apertures ??= spanOf(wide, narrow);
    rest = rest.replace(pattern, ' ');
  }
  const converter = attached === undefined ? undefined : converterOf(attached);
  return { focalLengths, apertures, converter, words: new Set(wordsOf(rest)) };
}

/** From "1.4x III", or from a name such as "TC-14E" or "MC-20". */
function converterOf(text: string): string {
  const power = /(\d(?:\.\d)?) ?x/.exec(text)?.[1] ?? /c-?(\d)(\d)/.exec(text)?.slice(1).join('.');
  return power ? String(Number(power)) : text.trim();
}

function wordsOf(text: string): string[] {
  const words = text
    .replace(/fish-eye/g, 'fisheye')
    // The letter is part of the name of the range: EF-S is not EF, and AF-P is not AF-S.
    .replace(/\b(ef|rf|af|ai|ts)-([a-z])\b/g, '$1$2')
    // Tamron's numeral tells which cameras a lens is for, and not its generation.
    .replace(/\bdi[ -](i+)\b/, 'di$1')
    .match(/[\p{L}\d]+/gu);
  return (words ?? [])
    .map((word) => (Object.hasOwn(SYNONYMS, word) ? (SYNONYMS[word] ?? word) : word))
    .filter((word) => !FILLERS.has(word));
}

/** Cameras write 0 for what a lens without contacts cannot tell them. */
function spanOf(from: string | undefined, to = from): Span | undefined {
  const ends = [Number(from), Number(to)];
  return ends.every((end) => end > 0) ? [Math.min(...ends), Math.max(...ends)] : undefined;
}
