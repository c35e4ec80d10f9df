// The corrections that a DNG file asks for (chapter 7 of its specification), as functions of a place
// in the pixels of its active area.

import { vectorOf, type Vector3 } from '../../../core/color/matrix.ts';
import { clamp, type Point, type Size } from '../../../core/geometry.ts';
import { DNG_TAGS, type Dng } from './dng.ts';

/** The gain of each channel at a place. */
export type Shading = (place: Point) => Vector3;

/** Where the light that belongs at a place has fallen: for all channels, or for each. */
export type Warp = readonly ((place: Point) => Point)[];

export type Correction = { readonly shading: Shading } | { readonly warp: Warp };

export interface Opcodes {
  /** In the order in which they apply. */
  readonly corrections: readonly Correction[];
  /** Whether the file requires one that is damaged, or of a kind that is not applied. */
  readonly isIncomplete: boolean;
}

// prettier-ignore
const IDS = {
  warpRectilinear: 1, warpFisheye: 2, fixVignetteRadial: 3, fixBadPixelsConstant: 4,
  fixBadPixelsList: 5, mapPolynomial: 8, gainMap: 9,
};
const OPTIONAL_FLAG = 1;
const LOSSY_JPEG = 34892;

/** Reads the big-endian numbers of an opcode in turn, and throws at its end. */
class Cursor {
  readonly #bytes: Buffer;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  bytes(length: number): Buffer {
    if (this.#at + length > this.#bytes.length) throw new RangeError('An opcode is cut off');
    return this.#bytes.subarray(this.#at, (this.#at += length));
  }

  long(): number {
    return this.bytes(4).readUInt32BE();
  }

  reals(count: number, width: 4 | 8 = 8): number[] {
    const bytes = this.bytes(count * width);
    const read = width === 4 ? 'readFloatBE' : 'readDoubleBE';
    const numbers = Array.from({ length: count }, (_, at) => bytes[read](at * width));
    if (!numbers.every(Number.isFinite)) throw new RangeError('An opcode holds no number');
    return numbers;
  }
}

export function opcodesOf(dng: Dng): Opcodes {
  const corrections: Correction[] = [];
  let isIncomplete = false;
  for (const list of [1, 2, 3] as const) {
    const bytes = dng.fields.get(DNG_TAGS[`opcodes${list}`])?.bytes;
    if (!bytes) continue;
    const cursor = new Cursor(bytes);
    try {
      for (let count = cursor.long(); count > 0; count--) {
        const [id, , flags] = [cursor.long(), cursor.long(), cursor.long()];
        const found = correctionsFor(id, list, new Cursor(cursor.bytes(cursor.long())), dng);
        corrections.push(...(found ?? []));
        isIncomplete ||= !found && !(flags & OPTIONAL_FLAG);
      }
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      isIncomplete = true;
    }
  }
  return { corrections, isIncomplete };
}

/** None for an opcode that leaves nothing to do, and nothing for one that is not applied. */
function correctionsFor(
  id: number,
  list: 1 | 2 | 3,
  cursor: Cursor,
  dng: Dng,
): Correction[] | undefined {
  // Bad pixels are left to the filter for hot ones, and LibRaw applies a lossy file's curves.
  if (id === IDS.fixBadPixelsConstant || id === IDS.fixBadPixelsList) return [];
  if (id === IDS.mapPolynomial && dng.all('compression')[0] === LOSSY_JPEG) return [];
  // The first list acts before black is taken off, where a gain means something else.
  if (list === 1) return undefined;
  switch (id) {
    case IDS.gainMap:
      return [{ shading: gainMap(cursor, dng, list === 2 && dng.isMosaic) }];
    case IDS.fixVignetteRadial:
      return radialVignette(cursor, dng.activeArea);
    case IDS.warpRectilinear:
      return warp(cursor, dng.activeArea, 6, rectilinear);
    case IDS.warpFisheye:
      return warp(cursor, dng.activeArea, 4, fisheye);
    default:
      return undefined;
  }
}

/** The optical centre, and its distance from the farthest corner, which is the unit of radius. */
function axisOf(cursor: Cursor, { width, height }: Size): [x: number, y: number, unit: number] {
  const [across = 0, down = 0] = cursor.reals(2);
  const [x, y] = [across * width, down * height];
  return [x, y, Math.hypot(Math.max(x, width - x), Math.max(y, height - y))];
}

function polynomial(terms: readonly number[], x: number): number {
  return terms.reduceRight((sum, term) => sum * x + term, 0);
}

function radialVignette(cursor: Cursor, area: Size): Correction[] {
  const terms = cursor.reals(5);
  const [centerX, centerY, unit] = axisOf(cursor, area);
  const shading: Shading = ([x, y]) => {
    const squared = ((x - centerX) ** 2 + (y - centerY) ** 2) / unit ** 2;
    const gain = 1 + squared * polynomial(terms, squared);
    return [gain, gain, gain];
  };
  return terms.some(Boolean) ? [{ shading }] : [];
}

/** Takes an offset from the optical centre, in units of radius, to where its light fell. */
type Lens = (terms: readonly number[], offset: Point) => Point;

const rectilinear: Lens = ([k0 = 1, k1 = 0, k2 = 0, k3 = 0, t0 = 0, t1 = 0], [x, y]) => {
  const squared = Math.min(x * x + y * y, 1);
  const ratio = polynomial([k0, k1, k2, k3], squared);
  return [
    ratio * x + 2 * t0 * x * y + t1 * (squared + 2 * x * x),
    ratio * y + 2 * t1 * x * y + t0 * (squared + 2 * y * y),
  ];
};

const fisheye: Lens = (terms, [x, y]) => {
  const radius = Math.max(Math.hypot(x, y), 1e-9);
  const angle = Math.atan(radius);
  const ratio = (angle * polynomial(terms, angle * angle)) / radius;
  return [ratio * x, ratio * y];
};

function warp(cursor: Cursor, area: Size, termCount: number, lens: Lens): Correction[] {
  const count = cursor.long();
  if (count < 1 || count > 4) throw new RangeError('A warp has no planes, or too many');
  const planes = Array.from({ length: count }, () => cursor.reals(termCount));
  const [centerX, centerY, unit] = axisOf(cursor, area);
  const isIdle = planes.every((terms) => terms.every((term, at) => term === Number(at === 0)));
  if (isIdle && lens === rectilinear) return [];
  const areAlike = planes.every((terms) => String(terms) === String(planes[0]));
  const moves = planes.slice(0, areAlike ? 1 : 3).map((terms) => (place: Point): Point => {
    const [x, y] = lens(terms, [(place[0] - centerX) / unit, (place[1] - centerY) / unit]);
    return [centerX + unit * x, centerY + unit * y];
  });
  return [{ warp: moves }];
}

/** The samples that a gain map acts on. */
interface Sites {
  readonly top: number;
  readonly left: number;
  readonly rowPitch: number;
  readonly columnPitch: number;
}

function gainMap(cursor: Cursor, dng: Dng, isOnMosaic: boolean): Shading {
  const long = (): number => cursor.long();
  const [top, left, bottom, right, plane, planes] = [
    long(),
    long(),
    long(),
    long(),
    long(),
    long(),
  ];
  const [rowPitch, columnPitch, rows, columns] = [long(), long(), long(), long()];
  const [rowSpacing = 1, columnSpacing = 1, firstRow = 0, firstColumn = 0] = cursor.reals(4);
  const depth = long();
  const gains = cursor.reals(rows * columns * depth, 4);
  if (gains.length * rowPitch * columnPitch === 0) throw new RangeError('A gain map is empty');

  const shares = isOnMosaic
    ? sharesOf({ top, left, rowPitch, columnPitch }, dng)
    : vectorOf((at) => Number(at >= plane && at < plane + planes) / (rowPitch * columnPitch));
  const { width, height } = dng.activeArea;
  // A place just outside the sensor counts as on its edge. An empty area stands for all of it.
  const covers = ([x, y]: Point): boolean =>
    bottom <= top ||
    (clamp(x, 0, width) > left - columnPitch &&
      clamp(x, 0, width) < right + columnPitch &&
      clamp(y, 0, height) > top - rowPitch &&
      clamp(y, 0, height) < bottom + rowPitch);

  return (place) => {
    if (!covers(place)) return [1, 1, 1];
    const x = clamp((place[0] / width - firstColumn) / columnSpacing || 0, 0, columns - 1);
    const y = clamp((place[1] / height - firstRow) / rowSpacing || 0, 0, rows - 1);
    return vectorOf((channel) => {
      if (shares[channel] === 0) return 1;
      const layer = isOnMosaic ? 0 : Math.min(channel, depth - 1);
      const along = (row: number): number => {
        const at = (column: number): number => gains[(row * columns + column) * depth + layer]!;
        return at(Math.floor(x)) * (1 - (x % 1)) + at(Math.ceil(x)) * (x % 1);
      };
      const gain = along(Math.floor(y)) * (1 - (y % 1)) + along(Math.ceil(y)) * (y % 1);
      return Math.max(gain, 0) ** shares[channel];
    });
  };
}

/** The share of each colour's places in the mosaic that are among the sites. */
function sharesOf({ top, left, rowPitch, columnPitch }: Sites, { all }: Dng): Vector3 {
  // Every usual pattern and pitch repeats within this.
  const period = 24;
  const [[rows = 2, columns = 2], pattern] = [all('patternSize'), all('pattern')];
  const places = Array.from({ length: period ** 2 }, (_, at) => {
    const [x, y] = [at % period, Math.floor(at / period)];
    return {
      color: pattern[((top + y) % rows) * columns + ((left + x) % columns)],
      isSite: x % columnPitch === 0 && y % rowPitch === 0,
    };
  });
  return vectorOf((channel) => {
    const own = places.filter(({ color }) => color === channel);
    return own.filter(({ isSite }) => isSite).length / Math.max(own.length, 1);
  });
}
