// Which of the database's lenses took a photo. The wrong profile does more harm than none, so a
// lens that differs in its focal lengths, its aperture, its maker or its generation is never taken.

import { matcherOf, plainText } from '../../core/lens/search.ts';
import type { Shot } from '../metadata/shot.ts';
import {
  MOUNT_FITS,
  isFixedMount,
  lensesFor,
  makerWordOf,
  mountFitOf,
  type Lens,
  type LensIndex,
} from './lens-index.ts';
import { parseLensName, type LensName, type Span } from './lens-name.ts';
import type { Camera } from './lensfun-xml.ts';

export interface Identified {
  /** Absent if none fits, or if there is no reason to prefer one of the `others`. */
  readonly lens?: Lens | undefined;
  /** Further lenses that the name would fit as well. */
  readonly others: readonly Lens[];
}

const NONE: Identified = { others: [] };

export function identifyLens(index: LensIndex, shot: Shot, camera: Camera | undefined): Identified {
  if (camera && isFixedMount(camera.mount)) {
    return { lens: fixedLensOf(index, shot, camera), others: [] };
  }
  const names = shot.lensNames.map(parseLensName);
  // Where a full name is not in the database, its bare numbers would only find some other lens.
  const worded = names.filter(({ words }) => words.size > 0);
  const bare = names.find(({ apertures }) => apertures) ?? names[0];
  const tried = worded.length === 0 && bare ? [bare] : worded;
  const found = tried.map((name) => match(index, name, shot, camera));
  return found.find(({ lens }) => lens) ?? found[0] ?? NONE;
}

/** A name that the user gave: the database's own, one that a camera might write, or part of one. */
export function lensNamed(index: LensIndex, name: string, camera: Camera | undefined): Identified {
  const wanted = plainText(name);
  const isWanted = (text = ''): boolean => plainText(text) === wanted;
  const lens =
    index.lenses.find((each) => isWanted(each.name)) ??
    index.lenses.find(({ entries }) => entries.some(({ models }) => isWanted(models[0])));
  if (lens) return { lens, others: [] };
  const matched = match(index, parseLensName(name), { lensNames: [] }, camera);
  if (matched.lens) return matched;
  const matches = matcherOf(name);
  const found = lensesFor(index, camera).filter((each) => matches(each.name));
  return found.length === 1 ? { lens: found[0], others: [] } : { others: found };
}

/** Not one with a converter on it, nor another of a phone's cameras. */
function fixedLensOf(index: LensIndex, { focalLength }: Shot, camera: Camera): Lens | undefined {
  const misfit = ({ name, entries }: Lens): number =>
    Number(/, |\bwith\b/.test(name)) +
    Math.min(...entries.map(({ cropFactor }) => Math.abs(cropFactor / camera.cropFactor - 1)));
  const [lens] = index.lenses
    .filter(({ mounts }) => mounts.includes(camera.mount))
    .toSorted((a, b) => misfit(a) - misfit(b));
  return lens && reaches(lens.focalLengths, focalLength) ? lens : undefined;
}

function reaches(span: Span | undefined, focalLength: number | undefined): boolean {
  return !span || !focalLength || (focalLength > 0.85 * span[0] && focalLength < 1.15 * span[1]);
}

function match(
  index: LensIndex,
  name: LensName,
  shot: Shot,
  camera: Camera | undefined,
): Identified {
  const { focalLengths, apertures, words } = name;
  const isBare = words.size === 0;
  // "50mm" alone could be any of hundreds.
  if (!focalLengths || (isBare && !apertures && focalLengths[0] === focalLengths[1])) return NONE;

  const ranked = index.lenses
    .filter((lens) => !lens.isFixed && hasSameNumbers(lens, name))
    .filter((lens) => name.converter !== undefined || reaches(lens.focalLengths, shot.focalLength))
    .filter((lens) => (isBare ? hasSameStabiliser(lens, shot) : hasSameDesign(index, lens, name)))
    .flatMap((lens) => candidateOf(lens, name, shot, mountFitOf(index, lens, camera)))
    .toSorted((a, b) => a.doubt - b.doubt || a.unsaid - b.unsaid);
  const [best] = ranked;
  if (!best) return NONE;

  const tied = ranked
    .filter(({ doubt, unsaid }) => doubt === best.doubt && (isBare || unsaid === best.unsaid))
    .map(({ lens }) => lens);
  if (tied.some(({ maker }) => maker !== best.lens.maker)) return { others: tied };
  if (isBare || best.unsaid > 0) return { lens: best.lens, others: tied.slice(1) };
  // They have the very same words, and so are one lens that two people have measured.
  return { lens: { ...best.lens, entries: tied.flatMap(({ entries }) => entries) }, others: [] };
}

interface Candidate {
  readonly lens: Lens;
  readonly doubt: number;
  /** How many words of its name the photo's lacks. */
  readonly unsaid: number;
}

function candidateOf(lens: Lens, { words }: LensName, shot: Shot, mountFit: number): Candidate[] {
  const unmatched = [...words].filter((word) => !lens.words.has(word)).length;
  const isForeign = mountFit === MOUNT_FITS.none;
  // An adapter with contacts passes on the whole name.
  if (isForeign && (words.size === 0 || unmatched > 0)) return [];
  const traits = Object.entries(shot.lensTraits ?? {});
  // Each counts for more than all that follow it.
  const doubts = [
    unmatched,
    Number(isForeign),
    Number(lens.maker !== makerWordOf(shot.make ?? '') && !words.has(lens.maker)),
    mountFit,
    traits.filter(([word, applies]) => lens.words.has(word) !== applies).length,
  ];
  const unsaid = lens.spellings.map(
    (spelling) => [...spelling].filter((word) => word !== lens.maker && !words.has(word)).length,
  );
  return [
    { lens, doubt: doubts.reduce((sum, each) => 10 * sum + each), unsaid: Math.min(...unsaid) },
  ];
}

function hasSameNumbers(lens: Lens, name: LensName): boolean {
  const agree = (a: Span, b: Span, within: number): boolean =>
    Math.abs(a[0] / b[0] - 1) <= within && Math.abs(a[1] / b[1] - 1) <= within;
  return (
    lens.converter === name.converter &&
    agree(lens.focalLengths ?? [0, 0], name.focalLengths ?? [0, 0], 0.01) &&
    (!lens.apertures || !name.apertures || agree(lens.apertures, name.apertures, 0.04))
  );
}

const STABILISERS = ['is', 'vr', 'os', 'oss', 'vc', 'ois'];

/** Nikon's cameras note whether there is one, whoever made the lens. */
function hasSameStabiliser(lens: Lens, { lensTraits }: Shot): boolean {
  const isStabilised = STABILISERS.some((word) => lens.words.has(word));
  return (lensTraits?.['vr'] ?? isStabilised) === isStabilised;
}

/** No camera leaves these out of a name, however much it shortens it. */
const ALWAYS_SAID = ['ii', 'iii', 'iv', 'g2', 'is'];
/** A name that gives the motor is spelt in full, and so would give these too. */
const SAID_IN_FULL = [...ALWAYS_SAID, ...STABILISERS, 'dn'];
const MOTORS = ['usm', 'stm', 'hsm', 'usd', 'plm', 'vcm', 'afs', 'afp'];
/** If the photo's name has one of these, the database's must. */
const DESIGN_WORDS = new Set([
  ...SAID_IN_FULL,
  ...'stm plm vcm afp gm pz dx fisheye efm rf rfs xf xc gf z'.split(' '),
]);

function hasSameDesign({ makers }: LensIndex, lens: Lens, { words }: LensName): boolean {
  const [code, ownCode] = [words, lens.words].map(modelCodeIn);
  if (code && ownCode) return code === ownCode;
  const said = [...words];
  const descriptive = said.filter((word) => !makers.has(word));
  const expected = said.some((word) => MOTORS.includes(word)) ? SAID_IN_FULL : ALWAYS_SAID;
  return (
    (descriptive.length === 0 || descriptive.some((word) => lens.words.has(word))) &&
    said.every((word) => lens.words.has(word) || !(DESIGN_WORDS.has(word) || makers.has(word))) &&
    lens.spellings.some((spelling) =>
      expected.every((word) => !spelling.has(word) || words.has(word)),
    )
  );
}

/** Tamron's, as in "A063", which may have a letter for the mount after it. */
function modelCodeIn(words: ReadonlySet<string>): string | undefined {
  return [...words].find((word) => /^[abcf]\d{3}[a-z]?$/.test(word))?.slice(0, 4);
}
