import type { FilterDescriptor } from './descriptor.ts';
import { nameWithRole, type Parameter, type Parameters, type ValuesOf } from './parameter.ts';
import { isUnset } from './optional.ts';

export type ParameterValue = Parameter['default'];

/**
 * The structures that passed their last check. A frame checks its document once, and then asks for
 * a node's values many times, which must not walk a thousand alignments or strokes again.
 */
const sound = new WeakMap<object, Parameter>();

/** What a parameter must be, to end a sentence, or undefined if `value` is that. */
export function unmetExpectation(parameter: Parameter, value: unknown): string | undefined {
  const [met, expectation] = check(parameter, value);
  if (met && value instanceof Object) sound.set(value, parameter);
  else sound.delete(value as object);
  return met || isUnset(parameter, value) ? undefined : expectation;
}

/** Beyond the picture is fine, as for a mask centred off its edge, but not absurdly far. */
const MAX_COORDINATE = 100;

function isPoint(value: unknown): boolean {
  const inRange = (each: unknown): boolean =>
    typeof each === 'number' && Math.abs(each) <= MAX_COORDINATE;
  return Array.isArray(value) && value.length === 2 && value.every(inRange);
}

function check(parameter: Parameter, value: unknown): [met: boolean, expectation: string] {
  switch (parameter.type) {
    case 'number': {
      const [min, max] = parameter.range;
      const met = typeof value === 'number' && value >= min && value <= max;
      return [met, `a number from ${min} to ${max}`];
    }
    case 'choice': {
      const met = typeof value === 'string' && parameter.choices.includes(value);
      return [met, `one of ${parameter.choices.join(', ')}`];
    }
    case 'boolean':
      return [typeof value === 'boolean', 'true or false'];
    case 'point':
      return [isPoint(value), 'a point: x and y, as fractions of the picture'];
    case 'color': {
      const met = typeof value === 'string' && /^#(?:[\da-f]{2}){3,4}$/i.test(value);
      return [met, 'a colour, as #rrggbb or #rrggbbaa'];
    }
    case 'text': {
      const met = typeof value === 'string' && value.length <= parameter.maxLength;
      return [met, `text of at most ${parameter.maxLength} characters`];
    }
    case 'structure':
      return [parameter.accepts(value), parameter.expectation];
    case 'file':
      return [typeof value === 'string', 'a path'];
  }
}

/** A node's parameters, with the default in place of any that is missing or not valid. */
export function valuesOf(
  { params }: FilterDescriptor,
  given: Readonly<Record<string, unknown>> = {},
): ValuesOf<Parameters> {
  return Object.fromEntries(
    Object.entries(params).map(([name, parameter]) => {
      const value = given[name];
      const valid =
        value !== undefined &&
        (sound.get(value as object) === parameter || !unmetExpectation(parameter, value));
      return [name, valid ? (value as ParameterValue) : parameter.default];
    }),
  );
}

/** Whether a node with these values leaves its main input as it is. */
export function isNeutral(
  { params, fadesTo }: FilterDescriptor,
  values: ValuesOf<Parameters>,
): boolean {
  const opacity = nameWithRole({ params }, 'opacity');
  if (opacity && values[opacity] === 0 && !fadesTo) return true;
  const withNeutral = Object.entries(params).filter(([, { neutral }]) => neutral !== undefined);
  return (
    withNeutral.length > 0 &&
    withNeutral.every(
      ([name, { neutral }]) => JSON.stringify(values[name]) === JSON.stringify(neutral),
    )
  );
}
