import {
  anyWidth,
  HELD,
  partByPart,
  RANK,
  scalarFunction,
  type Operation,
  type Operator,
} from '../operation.ts';

/** One that Metal spells as an expression does. */
function native(
  instruction: string,
  operator: Operator,
): Pick<Operation, 'operator' | 'metal' | 'expand'> {
  return { operator, metal: operator, expand: partByPart(instruction) };
}

function ofOne(
  title: string,
  description: string,
  name: string,
  bound: Operation['bound'],
): Operation {
  return { title, description, inputs: anyWidth({ x: 0 }), bound, ...scalarFunction(name) };
}

const unchanged = (size: number): number => size;
const oneMore = (size: number): number => size + 1;

export const ARITHMETIC: Readonly<Record<string, Operation>> = {
  add: {
    title: 'Add',
    description: 'a + b',
    inputs: anyWidth({ a: 0, b: 0 }),
    bound: (a, b) => a + b,
    ...native('add', { symbol: '+', rank: RANK.sum }),
  },
  subtract: {
    title: 'Subtract',
    description: 'a − b',
    inputs: anyWidth({ a: 0, b: 0 }),
    bound: (a, b) => a + b,
    ...native('subtract', { symbol: '-', rank: RANK.sum }),
  },
  multiply: {
    title: 'Multiply',
    description: 'a × b',
    inputs: anyWidth({ a: 1, b: 1 }),
    bound: (a, b) => a * b,
    ...native('multiply', { symbol: '*', rank: RANK.product }),
  },
  divide: {
    title: 'Divide',
    description: 'a ÷ b. Dividing by zero gives 0.',
    inputs: anyWidth({ a: 1, b: 1 }),
    operator: { symbol: '/', rank: RANK.product },
    bound: () => HELD,
    ...scalarFunction('safe_divide'),
  },
  mod: {
    title: 'Remainder',
    description: 'What is left of a after dividing by b, with the sign of b. Also called modulo.',
    inputs: anyWidth({ a: 0, b: 1 }),
    bound: (_, b) => b,
    ...scalarFunction('safe_mod'),
  },
  pow: {
    title: 'Power',
    description: 'x to a power. A negative x keeps its sign, unless the power is even.',
    inputs: anyWidth({ x: 0, power: 2 }),
    bound: () => HELD,
    ...scalarFunction('safe_pow'),
  },
  negate: {
    title: 'Negate',
    description: '−x',
    inputs: anyWidth({ x: 0 }),
    bound: unchanged,
    ...native('negate', { symbol: '-', rank: RANK.sign }),
  },
  sqrt: ofOne('Square root', 'That of a negative number is 0.', 'safe_sqrt', Math.sqrt),
  exp: ofOne('Exponential', 'e to the power x.', 'safe_exp', () => HELD),
  log: ofOne('Logarithm', 'The natural logarithm, no lower than −69.', 'safe_log', () => 70),
  abs: ofOne('Absolute', 'x without its sign.', 'abs', unchanged),
  sign: ofOne('Sign', '−1, 0 or 1.', 'sign', () => 1),
  floor: ofOne('Floor', 'Rounds down.', 'floor', oneMore),
  ceil: ofOne('Ceiling', 'Rounds up.', 'ceil', oneMore),
  round: ofOne('Round', 'The nearest whole number. Halves go up.', 'nearest_whole', oneMore),
  fract: ofOne('Fraction', 'x less its floor: a ramp from 0 to 1 that repeats.', 'fract', () => 1),
};

export const TRIGONOMETRY: Readonly<Record<string, Operation>> = {
  sin: ofOne('Sine', 'Of an angle in radians.', 'safe_sin', () => 1),
  cos: ofOne('Cosine', 'Of an angle in radians.', 'safe_cos', () => 1),
  tan: ofOne('Tangent', 'Of an angle in radians, and at most a million.', 'safe_tan', () => 1e6),
  asin: ofOne('Arcsine', 'The angle whose sine is x.', 'safe_asin', () => Math.PI),
  acos: ofOne('Arccosine', 'The angle whose cosine is x.', 'safe_acos', () => Math.PI),
  atan: ofOne('Arctangent', 'The angle whose tangent is x.', 'safe_atan', () => Math.PI),
  atan2: {
    title: 'Angle',
    description: 'The direction of the point (x, y), in radians from −π to π.',
    inputs: anyWidth({ y: 0, x: 1 }),
    bound: () => Math.PI,
    ...scalarFunction('safe_atan2'),
  },
};
