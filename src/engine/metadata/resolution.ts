import { field, FIELD_TYPES, numbersOf, type Field } from '../containers/tiff-directory.ts';

/** The pixels to an inch of a print, across and down. */
export type Resolution = readonly [x: number, y: number];

const TAGS = { x: 282, y: 283, unit: 296 };
const INCHES = 2;
/** By the code of a unit. The code 1 is for a bare ratio, which gives no size. */
const UNITS_AN_INCH: Readonly<Record<number, number>> = { [INCHES]: 1, 3: 2.54 };
/** What a JPEG's header holds. */
const MAX_RESOLUTION = 0xffff;

/** From EXIF's or a TIFF file's first directory. */
export function resolutionIn(fields: ReadonlyMap<number, Field>): Resolution | undefined {
  const [unit = INCHES] = numbersOf(fields.get(TAGS.unit));
  const along = (tag: number): number => {
    const found = fields.get(tag);
    const [pixels = 0, units = 1] = found?.type === FIELD_TYPES.rational ? numbersOf(found) : [];
    return (pixels / units) * (UNITS_AN_INCH[unit] ?? 0);
  };
  return resolutionOf(along(TAGS.x), along(TAGS.y));
}

/** Nothing unless every format can hold it. */
export function resolutionOf(x = 0, y = x): Resolution | undefined {
  return [x, y].every((each) => each >= 1 && each <= MAX_RESOLUTION) ? [x, y] : undefined;
}

export function resolutionFields([x, y]: Resolution): [number, Field][] {
  const fraction = (value: number): Field =>
    field('rational', Number.isInteger(value) ? [value, 1] : [Math.round(1000 * value), 1000]);
  return [
    [TAGS.x, fraction(x)],
    [TAGS.y, fraction(y)],
    [TAGS.unit, field('short', [INCHES])],
  ];
}
