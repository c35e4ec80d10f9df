import type { NumberParameter, Parameter, PointParameter } from './parameter.ts';

/** A number or a point that may have no value. Its default stands for that, and lies out of bounds. */
export type Optional<Kind extends NumberParameter | PointParameter> = Kind & {
  readonly optional: true;
};

export function optionalNumber(
  spec: Omit<NumberParameter, 'type' | 'default' | 'neutral'>,
): Optional<NumberParameter> {
  return { type: 'number', ...spec, default: 0, neutral: 0, optional: true };
}

export function optionalPoint(label: string): Optional<PointParameter> {
  return { type: 'point', label, default: [-1, -1], neutral: [-1, -1], optional: true };
}

export function isUnset(parameter: Parameter, value: unknown): boolean {
  return 'optional' in parameter && JSON.stringify(value) === JSON.stringify(parameter.default);
}
