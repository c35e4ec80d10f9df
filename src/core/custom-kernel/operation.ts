/** How many numbers a wire carries. Two are a position, three a colour, and four one with alpha. */
export type Width = 1 | 2 | 3 | 4;

export interface MathSocket {
  readonly name: string;
  /** A node's `any` sockets share one width. A single number is repeated to fill any socket. */
  readonly width: Width | 'any';
  readonly default: number;
  /** Holds a typed number, and takes no wire. */
  readonly fixed?: true;
}

/** One float at every pixel of a span, in the program that the CPU runs. */
export type Register = number;

/** Adds a call of a scalar function that `native/cpu/instructions.h` lists. */
export type Emit = (instruction: string, ...operands: Register[]) => Register;

/** The arguments that a kernel's function may have. */
export type KernelArgument = 'position' | 'image' | 'other';

/** Where an input's numbers come from, in order. */
export type Origin =
  | { readonly argument: KernelArgument; readonly channels: readonly number[] }
  | { readonly uniform: 'size' };

/** How an expression, or Metal, spells an operator. A higher rank binds more tightly. */
export interface Operator {
  readonly symbol: string;
  readonly rank: number;
}

/** A kind of maths node. Its name is the function or variable that an expression uses for it. */
export interface Operation {
  readonly title: string;
  readonly description: string;
  readonly inputs: readonly MathSocket[];
  /** How many of those an expression must give, if not all. */
  readonly required?: number;
  /** That of its `any` sockets by default. */
  readonly width?: Width;
  /** The labels of the parts of its result that have sockets of their own. */
  readonly parts?: readonly string[];
  readonly operator?: Operator;
  /** An upper limit to the size of each number of the result, given those of the arguments. */
  readonly bound: (a: number, b: number, c: number) => number;
  /**
   * The function or operator that Metal applies to the arguments, or an input's whole text. Without
   * one, the result is the first argument.
   */
  readonly metal?: string | Operator;
  /** The same as scalar instructions, from the registers of each argument to those of the result. */
  readonly expand: (emit: Emit, args: readonly (readonly Register[])[]) => readonly Register[];
  /** What an input is made from. Each origin is given to `expand` as an argument. */
  readonly origins?: readonly Origin[];
}

/** What `bounded` in `shaders/builder/maths.metal` holds a number to. */
export const HELD = 1e12;

/** The same for `bounded_color`: the largest half float, as in OpenEXR. */
export const HELD_COLOR = 65_504;

export function socket(name: string, width: MathSocket['width'], initial = 0): MathSocket {
  return { name, width, default: initial };
}

/** Sockets of any width, by their names and defaults. */
export function anyWidth(defaults: Readonly<Record<string, number>>): MathSocket[] {
  return Object.entries(defaults).map(([name, initial]) => socket(name, 'any', initial));
}

/** Applies an instruction to the first part of every argument, then to the second, and so on. */
export function partByPart(instruction: string): Operation['expand'] {
  return (emit, args) =>
    (args[0] ?? []).map((_, part) => emit(instruction, ...args.flatMap((arg) => arg[part] ?? [])));
}

/** An operation that is one scalar function, which has the same name on both back ends. */
export function scalarFunction(name: string): Pick<Operation, 'metal' | 'expand'> {
  return { metal: name, expand: partByPart(name) };
}

/** Each instruction takes all the arguments' numbers, and gives one number of the result. */
export function fromAllParts(...instructions: readonly string[]): Operation['expand'] {
  return (emit, args) => instructions.map((instruction) => emit(instruction, ...args.flat()));
}

/** For an operation that only gathers numbers, and so costs the CPU nothing. */
export const GATHERS = { bound: Math.max, expand: (_, args) => args.flat() } satisfies Pick<
  Operation,
  'bound' | 'expand'
>;

/** The ranks of operators, which an expression and Metal share. */
export const RANK = { choice: 1, comparison: 2, sum: 3, product: 4, sign: 5, power: 6, atom: 7 };
