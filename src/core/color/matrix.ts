export type Vector3 = readonly [number, number, number];

export type Axis = 0 | 1 | 2;

/** Three rows; it multiplies a column vector. */
export type Matrix3 = readonly [Vector3, Vector3, Vector3];

export const IDENTITY: Matrix3 = diagonal([1, 1, 1]);

export function vectorOf(entryAt: (axis: Axis) => number): Vector3 {
  return [entryAt(0), entryAt(1), entryAt(2)];
}

export function diagonal([a, b, c]: Vector3): Matrix3 {
  return [
    [a, 0, 0],
    [0, b, 0],
    [0, 0, c],
  ];
}

export function transpose([a, b, c]: Matrix3): Matrix3 {
  return [
    [a[0], b[0], c[0]],
    [a[1], b[1], c[1]],
    [a[2], b[2], c[2]],
  ];
}

export function transform([a, b, c]: Matrix3, vector: Vector3): Vector3 {
  return [dot(a, vector), dot(b, vector), dot(c, vector)];
}

/** The product in written order, so the last matrix acts first. */
export function multiply(first: Matrix3, ...rest: readonly Matrix3[]): Matrix3 {
  return rest.reduce(([a, b, c], right) => {
    const columns = transpose(right);
    return [transform(columns, a), transform(columns, b), transform(columns, c)];
  }, first);
}

export function invert([a, b, c]: Matrix3): Matrix3 {
  const scale = 1 / dot(a, cross(b, c));
  const adjugate = transpose([cross(b, c), cross(c, a), cross(a, b)]);
  return multiply(diagonal([scale, scale, scale]), adjugate);
}

/** Goes a share of the way from one matrix to another. */
export function between(from: Matrix3, to: Matrix3, share: number): Matrix3 {
  const row = (y: Axis): Vector3 => vectorOf((x) => from[y][x] + share * (to[y][x] - from[y][x]));
  return [row(0), row(1), row(2)];
}

export function nearlyEqual(a: Matrix3, b: Matrix3, tolerance: number): boolean {
  const others = b.flat();
  return a.flat().every((entry, index) => Math.abs(entry - (others[index] ?? NaN)) <= tolerance);
}

function dot(a: Vector3, b: Vector3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function cross(a: Vector3, b: Vector3): Vector3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}
