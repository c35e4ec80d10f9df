import type { Pixels } from '../../pixels.ts';
import { perChannel } from '../../color/channels.ts';
import type { Vector3 } from '../../color/matrix.ts';
import { oklabOf } from '../../color/oklab.ts';

export interface DominantColor {
  /** Encoded sRGB. */
  readonly color: Vector3;
  /** How much of the picture is nearest to it. */
  readonly share: number;
}

/** Some pixels, by their mean. */
interface Cluster {
  readonly color: Vector3;
  readonly lab: Vector3;
  readonly weight: number;
}

/** Pixels are first pooled in a cube this many bits a side, which leaves a few thousand to sort. */
const CELL_BITS = 5;
const MAX_ROUNDS = 16;

/**
 * Up to `count` colours that stand for 16-bit RGBA pixels, the commonest first: k-means in Oklab.
 * It draws no random numbers, so a picture always has the same palette.
 */
export function dominantColorsOf(pixels: Pixels, count: number): DominantColor[] {
  const cells = cellsOf(pixels);
  if (cells.length === 0) return [];
  const whole = meanOf(cells);
  let centers = seedsOf(cells, whole, count);
  for (let round = 0, moving = true; moving && round < MAX_ROUNDS; round++) {
    const groups = centers.map((): Cluster[] => []);
    for (const cell of cells) groups[nearestOf(centers, cell)]?.push(cell);
    const means = groups.filter((group) => group.length > 0).map(meanOf);
    moving = means.some((mean, index) => squaredDistance(mean, centers[index] ?? mean) > 1e-7);
    centers = means;
  }
  return centers
    .map(({ color, weight }) => ({ color, share: weight / whole.weight }))
    .sort((a, b) => b.share - a.share);
}

function cellsOf({ data }: Pixels): Cluster[] {
  const sums = new Float64Array(4 << (3 * CELL_BITS));
  for (let at = 0; at < data.length; at += 4) {
    let cell = 0;
    for (let channel = 0; channel < 3; channel++) {
      cell = (cell << CELL_BITS) | ((data[at + channel] ?? 0) >> (16 - CELL_BITS));
    }
    const alpha = data[at + 3] ?? 0;
    for (let channel = 0; channel < 4; channel++) {
      const amount = channel < 3 ? (data[at + channel] ?? 0) / 65535 : 1;
      sums[4 * cell + channel] = (sums[4 * cell + channel] ?? 0) + amount * alpha;
    }
  }
  const cells: Cluster[] = [];
  for (let at = 0; at < sums.length; at += 4) {
    const weight = sums[at + 3] ?? 0;
    if (weight === 0) continue;
    const color = perChannel((channel) => (sums[at + channel] ?? 0) / weight);
    cells.push({ color, lab: oklabOf(color), weight });
  }
  return cells;
}

/** Each is the cell worst served so far. The root lets a small, distinct subject win a place. */
function seedsOf(cells: readonly Cluster[], first: Cluster, count: number): Cluster[] {
  const seeds = [first];
  let errors = cells.map(() => Infinity);
  for (let latest: Cluster | undefined = first; latest && seeds.length < count;) {
    const seed: Cluster = latest;
    errors = cells.map((cell, index) =>
      Math.min(errors[index] ?? 0, Math.sqrt(cell.weight) * squaredDistance(cell, seed)),
    );
    const worst = errors.reduce((a, b) => Math.max(a, b));
    latest = worst > 0 ? cells[errors.indexOf(worst)] : undefined;
    if (latest) seeds.push(latest);
  }
  return seeds;
}

function meanOf(parts: readonly Cluster[]): Cluster {
  const weight = parts.reduce((sum, part) => sum + part.weight, 0);
  const color = perChannel(
    (channel) => parts.reduce((sum, part) => sum + part.weight * part.color[channel], 0) / weight,
  );
  return { color, lab: oklabOf(color), weight };
}

function nearestOf(centers: readonly Cluster[], cell: Cluster): number {
  let [nearest, least] = [0, Infinity];
  centers.forEach((center, index) => {
    const distance = squaredDistance(center, cell);
    if (distance < least) [nearest, least] = [index, distance];
  });
  return nearest;
}

/** Lightness counts for half, or a palette would spend its places on shades of one colour. */
export const LIGHTNESS_WEIGHT = 0.5;

function squaredDistance({ lab: a }: Cluster, { lab: b }: Cluster): number {
  return (LIGHTNESS_WEIGHT * (a[0] - b[0])) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
}
