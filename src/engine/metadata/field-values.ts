import { FIELD_TYPES, numbersOf, type Field } from '../containers/tiff-directory.ts';

/** A field's whole numbers or fractions. EXIF writes an unknown one as 0/0, which is read as 0. */
export function realsOf(field: Field | undefined): number[] {
  const numbers = numbersOf(field);
  if (field?.type !== FIELD_TYPES.rational) return numbers;
  return Array.from({ length: numbers.length / 2 }, (_, at) => {
    const [above = 0, below = 0] = numbers.slice(2 * at);
    return below > 0 ? above / below : 0;
  });
}

/** A field's text, on one line. Undefined if it is blank. */
export function textOf(field: Field | undefined): string | undefined {
  const [text = ''] = Buffer.from(field?.bytes ?? [])
    .toString()
    .split('\0');
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim() || undefined;
}
