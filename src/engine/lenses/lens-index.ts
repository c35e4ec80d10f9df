// The database as people and cameras see it: one lens for each name, whatever it was measured on.

import { plainText } from '../../core/lens/search.ts';
import { parseLensName, type LensName } from './lens-name.ts';
import type { Camera, LensDatabase, LensEntry } from './lensfun-xml.ts';

export interface Lens extends LensName {
  /** For people, and for the `lens` parameter. */
  readonly name: string;
  /** One word, as `makerWordOf` gives it. */
  readonly maker: string;
  readonly mounts: readonly string[];
  /** Whether it is part of a camera. */
  readonly isFixed: boolean;
  /** The words of each of its names. `words` has them all, and its maker. */
  readonly spellings: readonly ReadonlySet<string>[];
  readonly entries: readonly LensEntry[];
}

export interface LensIndex extends Omit<LensDatabase, 'lenses'> {
  readonly lenses: readonly Lens[];
  readonly makers: ReadonlySet<string>;
}

export function indexLenses({ lenses: entries, ...database }: LensDatabase): LensIndex {
  const groups = new Map<string, LensEntry[]>();
  for (const entry of entries) {
    const key = nameOf(entry).toLowerCase().replace(/[\s/]/g, '');
    groups.set(key, [...(groups.get(key) ?? []), entry]);
  }
  const lenses = [...groups.values()].flatMap(lensOf);
  const makers = lenses.filter(({ isFixed }) => !isFixed).map(({ maker }) => maker);
  return { ...database, lenses, makers: new Set(makers) };
}

/** A camera with a fixed lens has a mount of its own, whose name starts with a small letter. */
export function isFixedMount(mount = ''): boolean {
  return /^[a-z]/.test(mount);
}

/** "NIKON CORPORATION" and "Nikon" are one maker. */
export function makerWordOf(maker: string): string {
  return /[\p{L}\d]*/u.exec(plainText(maker))?.[0] ?? '';
}

function nameOf({ maker, models, mounts }: LensEntry): string {
  // In English, every fixed lens is called "fixed lens".
  const model = (isFixedMount(mounts[0]) ? models[0] : models.at(-1)) ?? '';
  const namesMaker = plainText(model).includes(makerWordOf(maker));
  const prefix = namesMaker ? '' : `${maker.replace(/ (?:camera|corp|imaging).*/i, '')} `;
  return prefix + model.replace(' (Standard)', '');
}

function lensOf(entries: readonly LensEntry[]): Lens[] {
  const [first] = entries;
  if (!first) return [];
  const names = [...new Set(entries.flatMap(({ models }) => models))].map(parseLensName);
  const maker = makerWordOf(first.maker);
  const spellings = names.map(({ words }) => words);
  return [
    {
      name: nameOf(first),
      maker,
      mounts: entries.flatMap(({ mounts }) => mounts),
      isFixed: isFixedMount(first.mounts[0]),
      focalLengths: names.find((name) => name.focalLengths)?.focalLengths,
      apertures: names.find((name) => name.apertures)?.apertures,
      converter: names[0]?.converter,
      words: new Set([maker, ...spellings.flatMap((words) => [...words])]),
      spellings,
      entries,
    },
  ];
}

/** `aspect`, the photo's long side over its short, picks among the modes of a camera that has several. */
export function findCamera(
  { cameras }: LensIndex,
  { make = '', model = '' }: { make?: string | undefined; model?: string | undefined },
  aspect = 1.5,
): Camera | undefined {
  const maker = makerWordOf(make);
  const keyOf = (name: string): string =>
    plainText(name)
      .replace(maker, '')
      .replace(/[^\p{L}\d]/gu, '');
  const key = keyOf(model);
  const modes = cameras.filter(
    (camera) => makerWordOf(camera.maker) === maker && keyOf(camera.model) === key,
  );
  const hasShape = ({ variant = '' }: Camera): boolean => {
    const [long = NaN, short = NaN] = variant.split(':').map(Number);
    return Math.abs(long / short - aspect) < 0.05;
  };
  return modes.find(hasShape) ?? modes.find(({ variant }) => !variant) ?? modes[0];
}

export const MOUNT_FITS = { native: 0, adapted: 1, none: 2 } as const;

/** Any lens may be native to a camera that is not known. */
export function mountFitOf(index: LensIndex, { mounts }: Lens, camera: Camera | undefined): number {
  if (!camera || mounts.includes(camera.mount)) return MOUNT_FITS.native;
  const adapts = index.adaptable.get(camera.mount)?.some((mount) => mounts.includes(mount));
  return adapts ? MOUNT_FITS.adapted : MOUNT_FITS.none;
}

/** Those that fit the camera come first, and among them its maker's own. */
export function lensesFor(index: LensIndex, camera: Camera | undefined): Lens[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const cameraMaker = makerWordOf(camera?.maker ?? '');
  const rankOf = (lens: Lens): number =>
    2 * mountFitOf(index, lens, camera) + Number(lens.maker !== cameraMaker);
  return index.lenses.toSorted((a, b) => rankOf(a) - rankOf(b) || compare(a.name, b.name));
}
