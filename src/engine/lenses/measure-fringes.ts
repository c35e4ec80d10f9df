// Lateral chromatic aberration, from a photo alone: a radial curve fitted to the shifts at its edges.

import { invert, transform, type Matrix3, type Vector3 } from '../../core/color/matrix.ts';
import { inFractions, type Point, type Size } from '../../core/geometry.ts';
import type { ChannelShift, MeasuredFringes } from '../../core/lens/measured-fringes.ts';
import type { SourcePixels } from '../../core/pixels.ts';
import { edgeShiftsOf } from './edge-shifts.ts';

interface Edge {
  readonly at: Point;
  readonly normal: Point;
  readonly shift: number;
}

/** With fewer, a few coloured outlines in the scene could pass for the lens's doing. */
const FEWEST_EDGES = 24;
/** In pixels, in the corners. Less than this is invisible at 100%, and is left alone. */
const LEAST_FRINGE = 0.15;
/** How many standard errors a finding must be from nothing. */
const SURE = 4;

export function measureFringes(pixels: SourcePixels): MeasuredFringes {
  const shifts = edgeShiftsOf(pixels);
  const [red, blue] = (['red', 'blue'] as const).map((channel) => {
    const edges = shifts.flatMap(({ at, normal, [channel]: shift }) =>
      shift === undefined ? [] : [{ at, normal, shift }],
    );
    return edges.length < FEWEST_EDGES ? undefined : fitChannel(edges, pixels);
  });
  return { red, blue };
}

function fitChannel(edges: readonly Edge[], size: Size): ChannelShift | undefined {
  const unit = Math.hypot(size.width, size.height) / 2;
  /** An edge's radius, and the part of that which lies across it. */
  const placeOf = ({ at, normal }: Edge, [x, y]: Point): Point => {
    const [dx, dy] = [(at[0] - x) / unit, (at[1] - y) / unit];
    return [Math.hypot(dx, dy), dx * normal[0] + dy * normal[1]];
  };

  // A magnification about some other point is one about the centre and a shift of the whole.
  const center: Point = [size.width / 2, size.height / 2];
  const free = robustFit(edges, (edge) => [placeOf(edge, center)[1], ...edge.normal]);
  const [scale, x, y] = free.solution;
  const offset = Math.hypot(x, y);
  const isCropped =
    offset > Math.max(LEAST_FRINGE, SURE * free.errorOf([0, x / offset, y / offset])) &&
    offset < 3 * Math.abs(scale);
  const axis: Point = isCropped
    ? [center[0] - (unit * x) / scale, center[1] - (unit * y) / scale]
    : center;

  const places = edges.map((edge) => placeOf(edge, axis)[0]).toSorted((a, b) => a - b);
  const outer = places[Math.floor(0.95 * places.length)] ?? 1;
  const fitOf = (bends: number): Fit =>
    robustFit(edges, (edge) => {
      const [radius, across] = placeOf(edge, axis);
      return [across, bends * across * radius ** 2, 0];
    });
  // A curve is only as good as the edges under it, so one is allowed only if they reach well out.
  const curved = fitOf(1);
  const bends = outer > 0.7 && Math.abs(curved.solution[1]) > SURE * curved.errorOf([0, 1, 0]);
  const fit = bends ? curved : fitOf(0);
  const [linear, cubic] = fit.solution;
  const isReal = [outer / 2, outer].some((radius) => {
    const shift = Math.abs(linear * radius + cubic * radius ** 3);
    const error = fit.errorOf([radius, bends ? radius ** 3 : 0, 0]);
    return shift > LEAST_FRINGE * Math.min(outer, 1) && shift > SURE * error;
  });
  return isReal
    ? { axis: inFractions(axis, size), magnification: [1 + linear / unit, 0, cubic / unit] }
    : undefined;
}

interface Fit {
  readonly solution: Vector3;
  /** The standard error of a weighted sum of the solution. */
  errorOf(weights: Vector3): number;
}

const ROUNDS = 12;
/** In pixels: no edge is measured better, however well they agree. */
const LEAST_SPREAD = 0.03;
/** Keeps a term that no edge bears on at zero. */
const RIDGE = 1e-6;

const dot = (a: Vector3, b: Vector3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Least squares, reweighted by Cauchy's function so that edges that disagree count for little. */
function robustFit(edges: readonly Edge[], termsOf: (edge: Edge) => Vector3): Fit {
  const rows = edges.map((edge) => ({ terms: termsOf(edge), shift: edge.shift, weight: 1 }));
  const each = <Result>(make: (index: 0 | 1 | 2) => Result) => [make(0), make(1), make(2)] as const;
  const sum = (part: (row: (typeof rows)[number]) => number): number =>
    rows.reduce((total, row) => total + row.weight * part(row), 0);
  for (let round = 1; ; round++) {
    const normal: Matrix3 = each((i) =>
      each((j) => sum(({ terms }) => terms[i] * terms[j]) + (i === j ? RIDGE : 0)),
    );
    const inverse = invert(normal);
    const solution = transform(
      inverse,
      each((i) => sum(({ terms, shift }) => terms[i] * shift)),
    );
    const misses = Float64Array.from(rows, ({ terms, shift }) =>
      Math.abs(shift - dot(terms, solution)),
    );
    // The median miss of a normal distribution is two thirds of its deviation.
    const spread = Math.max(1.48 * misses.toSorted()[misses.length >> 1]!, LEAST_SPREAD);
    if (round === ROUNDS) {
      return {
        solution,
        errorOf: (weights) => spread * Math.sqrt(dot(weights, transform(inverse, weights))),
      };
    }
    rows.forEach((row, index) => (row.weight = 1 / (1 + (misses[index]! / (2.4 * spread)) ** 2)));
  }
}
