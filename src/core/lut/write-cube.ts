import type { LookupTable } from './lut.ts';

export const CUBE_EXTENSION = '.cube';

/** A cube over the unit domain, in the plainest form of the format, which every reader takes. */
export function cubeText({ size, entries }: Omit<LookupTable, 'domain'>, title: string): string {
  // The format is ASCII, and has no way to put a quotation mark in a title.
  const plainTitle = title
    .normalize('NFKD')
    .replaceAll(/[^ !#-~]/g, '')
    .slice(0, 200);
  const rows = Array.from({ length: size ** 3 }, (_, row) =>
    Array.from(entries.subarray(3 * row, 3 * row + 3), (value) => value.toFixed(6)).join(' '),
  );
  return [`TITLE "${plainTitle}"`, `LUT_3D_SIZE ${size}`, ...rows, ''].join('\n');
}

export interface LutResult {
  readonly path: string;
  /** Entries along each axis. */
  readonly size: number;
  /** The labels of the nodes that depend on more than a pixel's colour. */
  readonly leftOut: readonly string[];
}

export function leftOutNotice(labels: readonly string[]): string {
  const list = new Intl.ListFormat('en-GB').format(labels);
  return `A LUT changes colours alone, so it leaves out ${list}.`;
}
