// The parameters that stand for one input of a Core Image filter.

import { z } from 'zod';
import { hexOf } from '../../color/hex.ts';
import { clamp, type Point } from '../../geometry.ts';
import {
  boolean,
  color,
  number,
  point,
  type NumberParameter,
  type Parameter,
  type Range,
} from '../parameter.ts';
import type { CoreImageInput } from './core-image-filter.ts';

const text = z.string().optional().catch(undefined);
const finite = z.number().optional().catch(undefined);

export const inputAttributesSchema = z
  .object({
    CIAttributeClass: text,
    CIAttributeType: text,
    CIAttributeDisplayName: text,
    CIAttributeDefault: z.unknown(),
    CIAttributeIdentity: finite,
    CIAttributeMin: finite,
    CIAttributeMax: finite,
    CIAttributeSliderMin: finite,
    CIAttributeSliderMax: finite,
  })
  .partial()
  .catch({});

type Attributes = z.infer<typeof inputAttributesSchema>;

interface Controls {
  readonly kind: CoreImageInput['kind'];
  readonly params: readonly (readonly [name: string, parameter: Parameter])[];
}

/** Core Image's angles are radians, anticlockwise. */
export const DEGREES_A_RADIAN: number = -180 / Math.PI;

/** The system's default positions suit a picture this many pixels square: the middle is 150, 150. */
const NOMINAL_SIDE = 300;

/** The limit of a number that states none. */
const UNBOUNDED = 1e6;

/** Their defaults are for one particular picture, so they start at the corners instead. */
const CORNERS: Readonly<Record<string, Point>> = {
  inputTopLeft: [0, 0],
  inputTopRight: [1, 0],
  inputBottomLeft: [0, 1],
  inputBottomRight: [1, 1],
};

/** Undefined for an input that no parameter can hold, such as data or a transform. */
export function controlsOf(key: string, label: string, own: Attributes): Controls | undefined {
  const name = key.replace(/^input/, '').replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (s) => s.toLowerCase());
  const numbers = z.array(z.number()).catch([]).parse(own.CIAttributeDefault);
  switch (own.CIAttributeClass) {
    case 'NSNumber': {
      const isFlag = own.CIAttributeType === 'CIAttributeTypeBoolean';
      const flag = boolean({ label, default: Boolean(own.CIAttributeDefault) });
      return { kind: 'number', params: [[name, isFlag ? flag : numberOf(label, own)]] };
    }
    case 'CIColor': {
      const [red = 0, green = 0, blue = 0, alpha = 1] = numbers;
      const opacity = alpha < 1 ? hexOf([alpha, 0, 0]).slice(1, 3) : '';
      const hex = `${hexOf([red, green, blue])}${opacity}`;
      return { kind: 'color', params: [[name, color({ label, default: hex })]] };
    }
    case 'CIVector':
      return vectorControls(name, label, own.CIAttributeType, numbers, CORNERS[key]);
    default:
      return undefined;
  }
}

function vectorControls(
  name: string,
  label: string,
  type: string | undefined,
  numbers: readonly number[],
  corner: Point | undefined,
): Controls | undefined {
  const [x = NOMINAL_SIDE / 2, y = NOMINAL_SIDE / 2, height = 0] = numbers;
  const fractions: Point = [clamp(x / NOMINAL_SIDE, 0, 1), clamp(1 - y / NOMINAL_SIDE, 0, 1)];
  const position = [name, point({ label, default: corner ?? fractions })] as const;
  if (type === 'CIAttributeTypePosition') return { kind: 'vector', params: [position] };
  if (type === 'CIAttributeTypePosition3') {
    const distance = { CIAttributeType: 'CIAttributeTypeDistance', CIAttributeDefault: height };
    const above = numberOf(`${label} height`, distance);
    return { kind: 'vector', params: [position, [`${name}Height`, above]] };
  }
  if (type === 'CIAttributeTypeRectangle') {
    const from = point({ label: `${label} from`, default: [0, 0] });
    const to = point({ label: `${label} to`, default: [1, 1] });
    return {
      kind: 'rectangle',
      params: [
        [`${name}From`, from],
        [`${name}To`, to],
      ],
    };
  }
  if (numbers.length === 0) return undefined;
  const params = numbers.map((value, index) => {
    const part = { CIAttributeDefault: value, CIAttributeSliderMin: Math.min(-1, 2 * value) };
    const own = value > 1 ? { CIAttributeDefault: value } : part;
    return [`${name}_${index + 1}`, numberOf(`${label} ${index + 1}`, own)] as const;
  });
  return { kind: 'vector', params };
}

function numberOf(label: string, own: Attributes): NumberParameter {
  const type = own.CIAttributeType?.replace('CIAttributeType', '');
  const given = finite.parse(own.CIAttributeDefault);
  const start = given ?? own.CIAttributeIdentity ?? own.CIAttributeMin ?? 0;
  const span = type === 'Angle' ? Math.PI : Math.max(1, 2 * Math.abs(start));
  const { CIAttributeMin: min = -UNBOUNDED, CIAttributeMax: statedMax = UNBOUNDED } = own;
  // Some filters write "no limit" as a greatest value of 0.
  const max = statedMax > min ? statedMax : UNBOUNDED;
  const low = own.CIAttributeSliderMin ?? (start < 0 || type === 'Angle' ? -span : 0);
  const high = own.CIAttributeSliderMax ?? (max < UNBOUNDED ? max : span);

  const inOurUnit = (value: number): number =>
    Number((type === 'Angle' ? value * DEGREES_A_RADIAN : value).toPrecision(6)) + 0;
  const spanning = (...values: number[]): Range => {
    const ours = values.map(inOurUnit);
    return [Math.min(...ours), Math.max(...ours)];
  };
  const [from, to] = [clamp(low, min, max), clamp(high, min, max)];
  const slider =
    from < to
      ? spanning(from, to, start)
      : spanning(Math.max(min, from - span), Math.min(max, from + span), start);
  const whole = type === 'Count' || type === 'Integer';
  return number({
    label,
    default: inOurUnit(start),
    ...(own.CIAttributeIdentity !== undefined && { neutral: inOurUnit(own.CIAttributeIdentity) }),
    slider,
    range: spanning(min, max, start),
    step: whole ? 1 : Number(`1e${Math.min(0, Math.floor(Math.log10(slider[1] - slider[0])) - 2)}`),
    ...(type === 'Distance' && { unit: 'px' }),
    ...(type === 'Angle' && { unit: 'degrees' }),
  });
}
