import type { Range } from '../../../core/filters/parameter.ts';

/** What a field holds, which decides whether "1,200" is a little over one, or twelve hundred. */
export interface NumberScale {
  readonly range: Range;
  readonly step: number;
}

/** Groups of three digits set off by one mark, and perhaps decimals after the other. */
const GROUPED = /^[+-]?[1-9]\d{0,2}([,.])\d{3}(?:\1\d{3})*(?!\1|\d)/;

/** A point is the mark that fields themselves show before decimals, so it needs both reasons. */
function groupsThousands(mark: string, { range, step }: NumberScale): boolean {
  const isWhole = step >= 1;
  const isLarge = range.some((limit) => Math.abs(limit) >= 1000);
  return mark === ',' ? isWhole || isLarge : isWhole && isLarge;
}

function ungrouped(text: string, scale: NumberScale): string {
  return text.replace(GROUPED, (digits, mark: string) =>
    groupsThousands(mark, scale) ? digits.replaceAll(mark, '') : digits,
  );
}

/**
 * Reads a number as people type it: with a decimal comma, a real minus sign or a unit after it, and
 * on a scale that calls for them, with marks between its thousands.
 */
export function parseNumber(text: string, scale?: NumberScale): number | undefined {
  const typed = text.replace('−', '-').replaceAll(/\s/g, '');
  const plain = (scale ? ungrouped(typed, scale) : typed).replace(',', '.');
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
