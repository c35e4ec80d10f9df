// Until about 2012 cameras named the lens only in their maker's note, and some still do.

import type { ReadBytes } from '../files/read-bytes.ts';
import {
  numbersOf,
  readDirectory,
  readTiffHeader,
  type ByteOrder,
  type Field,
} from '../containers/tiff-directory.ts';
import { realsOf, textOf } from './field-values.ts';

export interface NotedLens {
  readonly name: string | undefined;
  /** Whether each of these words of Nikon's applies to it: "vr", "g" and so on. */
  readonly traits?: Readonly<Record<string, boolean>> | undefined;
}

const CANON = { settings: 1, lensName: 0x95, longest: 23, shortest: 24, unitsPerMm: 25 };
const NIKON = { lensType: 0x83, lensNumbers: 0x84 };
const OLYMPUS = { equipment: 0x2010, lensName: 0x203 };
const PANASONIC = { lensName: 0x51 };

/** `read` starts where the EXIF block does, and the note is at `at`. */
export function lensInMakerNote(
  read: ReadBytes,
  order: ByteOrder,
  at: number,
  make: string,
): NotedLens | undefined {
  const start = read(at, 16).toString('latin1');
  const from =
    (base: number): ReadBytes =>
    (offset, length) =>
      read(base + offset, length);

  if (start.startsWith('Nikon\0\x02')) {
    const header = readTiffHeader(from(at + 10));
    return header && ofNikon(readDirectory(from(at + 10), header.order, header.first));
  }
  const olympus = /^(?:OLYMPUS\0|OM SYSTEM\0\0\0)(II|MM)/.exec(start);
  if (olympus) {
    const ownOrder = olympus[1] === 'II' ? 'II' : 'MM';
    const first = readDirectory(from(at), ownOrder, olympus[0].length + 2);
    const pointer = first.get(OLYMPUS.equipment);
    const place = pointer?.offset ?? numbersOf(pointer)[0];
    const equipment = place ? readDirectory(from(at), ownOrder, place) : undefined;
    return { name: textOf(equipment?.get(OLYMPUS.lensName)) };
  }
  if (start.startsWith('Panasonic\0')) {
    return { name: textOf(readDirectory(read, order, at + 12).get(PANASONIC.lensName)) };
  }
  if (/^canon/i.test(make)) return ofCanon(readDirectory(read, order, at));
  return /^nikon/i.test(make) && !start.startsWith('Nikon')
    ? ofNikon(readDirectory(read, order, at))
    : undefined;
}

function ofCanon(fields: ReadonlyMap<number, Field>): NotedLens {
  const settings = numbersOf(fields.get(CANON.settings));
  const focalLengths = [CANON.shortest, CANON.longest].map(
    (index) => (settings[index] ?? 0) / (settings[CANON.unitsPerMm] || 1),
  );
  return { name: textOf(fields.get(CANON.lensName)) ?? nameOfNumbers(focalLengths) };
}

function ofNikon(fields: ReadonlyMap<number, Field>): NotedLens {
  const name = nameOfNumbers(realsOf(fields.get(NIKON.lensNumbers)));
  const [type] = numbersOf(fields.get(NIKON.lensType));
  if (type === undefined) return { name };
  const has = (bit: number): boolean => (type & (1 << bit)) !== 0;
  // Each of D, G and E also sets the bits of those before it.
  return {
    name,
    traits: { d: has(1) && !has(2), g: has(2) && !has(6), vr: has(3), e: has(6), afp: has(7) },
  };
}

/** A name for a lens of which only the numbers are known: "18-55mm f/3.5-5.6". */
export function nameOfNumbers([short, long, wide, narrow]: readonly number[]): string | undefined {
  const written = (from: number, to = 0): string =>
    [...new Set([from, to || from].map((value) => Number(value.toFixed(1))))].join('-');
  return short
    ? `${written(short, long)}mm${wide ? ` f/${written(wide, narrow)}` : ''}`
    : undefined;
}
