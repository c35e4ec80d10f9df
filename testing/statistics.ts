export function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function covarianceOf(a: readonly number[], b: readonly number[]): number {
  return meanOf(a.map((value, index) => value * b[index]!)) - meanOf(a) * meanOf(b);
}

export function deviationOf(values: readonly number[]): number {
  return Math.sqrt(Math.max(0, covarianceOf(values, values)));
}

export function correlationOf(a: readonly number[], b: readonly number[]): number {
  return covarianceOf(a, b) / (deviationOf(a) * deviationOf(b));
}

export function rootMeanSquareOf(values: readonly number[]): number {
  return Math.sqrt(meanOf(values.map((value) => value ** 2)));
}

/** The value that this share of them lie below: 0.5 gives the median. */
export function quantileOf(values: readonly number[], share: number): number {
  return Float64Array.from(values).sort()[Math.round(share * (values.length - 1))] ?? NaN;
}
