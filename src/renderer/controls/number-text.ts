/** Reads a number as people type it: with a decimal comma, a real minus sign or a unit after it. */
export function parseNumber(text: string): number | undefined {
  const plain = text.replace('−', '-').replace(',', '.').replaceAll(/\s/g, '');
  const digits = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:[a-z]*|[%°×])$/i.exec(plain)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function decimalsOf(step: number): number {
  return String(step).split('.')[1]?.length ?? 0;
}

export function roundToStep(value: number, step: number): number {
  // Adding zero turns a negative zero into a plain one.
  return Number((Math.round(value / step) * step).toFixed(decimalsOf(step))) + 0;
}

export function formatNumber(value: number, step: number, signed: boolean = false): string {
  const digits = Math.abs(value).toFixed(decimalsOf(step));
  if (Number(digits) === 0) return digits;
  if (value < 0) return `−${digits}`;
  return signed ? `+${digits}` : digits;
}
