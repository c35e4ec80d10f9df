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
