import type { ZodType } from 'zod';
import type { Point } from '../geometry.ts';

export type Range = readonly [min: number, max: number];

/** `px` is a length in pixels of the full-size picture, which presets and previews scale. */
export type Unit = 'px' | 'ev' | 'degrees' | 'mireds' | 'factor' | 'fraction';

/** What a parameter is for, where the editor or the planner treats it specially. */
export type Role =
  /** Fades the whole filter out. The editor shows it on the card, apart from the other sliders. */
  | 'opacity'
  /** Swaps a mask's black and white. */
  | 'invert'
  /** Seconds of animation, to which a clip's own time is added. */
  | 'clock'
  /** An angle on the picture, which starts out upright however the photo is turned. */
  | 'direction'
  /** A length as a share of the whole picture, which starts out fitted to the crop. */
  | 'share-of-picture'
  /** Makes lettering ignore later flips and turns. It starts out on. */
  | 'upright'
  /** Has a filter's four corners found in the picture. The editor stores them, and turns it off. */
  | 'find-corners'
  /** A switch that documents default to off, and that the editor turns on once a slider is moved. */
  | 'on-in-editor'
  /** The two points that a gradient runs between, which are dragged with its lines. */
  | 'gradient-start'
  | 'gradient-end';

interface Base<Type extends string, Value> {
  readonly type: Type;
  readonly label: string;
  /** What a document means by leaving the parameter out, so it never changes without a migration. */
  readonly default: Value;
  /** A node is dropped from the plan when every parameter that has a neutral value is at it. */
  readonly neutral?: Value;
  /** Parameters that belong together, such as one band's three. */
  readonly group?: string;
  readonly role?: Role;
  /** Found in one photo, so edits that are copied to another go back to the default. */
  readonly found?: boolean;
}

export interface NumberParameter extends Base<'number', number> {
  /** The slider's travel. */
  readonly slider: Range;
  /** What a document may hold. */
  readonly range: Range;
  readonly step: number;
  readonly unit?: Unit;
  /** sRGB colours, left to right, for a slider track that shows the effect. */
  readonly track?: readonly string[];
  /**
   * The name of a point parameter, about which this one is dragged on the photo: a length as the
   * radius of a ring, and an angle as an arm. If the filter has no such point, it is dragged about
   * the middle of the picture.
   */
  readonly around?: string | undefined;
}

export interface ChoiceParameter<Choice extends string = string> extends Base<'choice', Choice> {
  readonly choices: readonly Choice[];
}

export type BooleanParameter = Base<'boolean', boolean>;

/** Fractions of the node's input, from the top left. On the photo, a group's points are joined up. */
export type PointParameter = Base<'point', Point>;

/** A path, which documents store relative to themselves. Empty when there is none. */
export interface FileParameter extends Base<'file', string> {
  /** What the file is read as. A Hald PNG is a picture to one parameter and a LUT to another. */
  readonly holds: 'picture' | 'lut';
}

/** sRGB, as `#rrggbb` or `#rrggbbaa`. */
export interface ColorParameter extends Base<'color', string> {
  /** Whether the filter heeds the alpha, and so whether the editor offers it. */
  readonly translucent?: boolean;
}

/** The user's own words, which are never read as markup or code. */
export interface TextParameter extends Base<'text', string> {
  readonly maxLength: number;
  readonly multiline?: boolean;
  /** Offered as the user types. */
  readonly suggestions?: readonly string[];
}

/** A list or record whose shape a schema gives: a curve's points, a brush's strokes. */
export interface StructureParameter<Value = unknown> extends Base<'structure', Value> {
  /** What a value must be, to end a sentence. */
  readonly expectation: string;
  accepts(value: unknown): boolean;
}

export type Parameter =
  | NumberParameter
  | ChoiceParameter
  | BooleanParameter
  | PointParameter
  | FileParameter
  | ColorParameter
  | TextParameter
  | StructureParameter;

export type Parameters = Readonly<Record<string, Parameter>>;

export type ValuesOf<P extends Parameters> = { readonly [Name in keyof P]: P[Name]['default'] };

/** The name of a filter's parameter that has that role, if it has one. */
export function nameWithRole(
  filter: { readonly params: Parameters } | undefined,
  role: Role,
): string | undefined {
  return Object.entries(filter?.params ?? {}).find(([, each]) => each.role === role)?.[0];
}

type NumberSpec = Omit<NumberParameter, 'type' | 'default' | 'slider'> &
  ({ readonly default: number } | { readonly default?: number; readonly neutral: number }) & {
    readonly slider?: Range;
  };

/** The default is the neutral value, and the slider spans the whole range, unless they are given. */
export function number(spec: NumberSpec): NumberParameter {
  return {
    type: 'number',
    slider: spec.range,
    ...spec,
    default: spec.default ?? spec.neutral ?? 0,
  };
}

/** The first choice is the default. */
export function choice<const Choice extends string>(
  label: string,
  choices: readonly [Choice, ...Choice[]],
): ChoiceParameter<Choice> {
  return { type: 'choice', label, choices, default: choices[0] };
}

export function boolean(spec: Omit<BooleanParameter, 'type'>): BooleanParameter {
  return { type: 'boolean', ...spec };
}

export function point(spec: Omit<PointParameter, 'type'>): PointParameter {
  return { type: 'point', ...spec };
}

export function color(spec: Omit<ColorParameter, 'type'>): ColorParameter {
  return { type: 'color', ...spec };
}

export function text(spec: Omit<TextParameter, 'type'>): TextParameter {
  return { type: 'text', ...spec };
}

export function structure<Value>(
  schema: ZodType<Value>,
  spec: Omit<StructureParameter<Value>, 'type' | 'accepts'>,
): StructureParameter<Value> {
  return { type: 'structure', ...spec, accepts: (value) => schema.safeParse(value).success };
}

export function file(label: string, holds: FileParameter['holds'] = 'picture'): FileParameter {
  return { type: 'file', label, default: '', holds };
}

/** A slider from −100 to 100 that rests in the middle. */
export function signedAmount(
  label: string,
  looks: Pick<NumberParameter, 'track' | 'group'> = {},
): NumberParameter {
  return number({ label, neutral: 0, range: [-100, 100], step: 1, ...looks });
}

/** A share of something, from 0 to 1, which the editor shows as a percentage. */
export const FRACTION = { range: [0, 1], step: 0.01, unit: 'fraction' } as const;
