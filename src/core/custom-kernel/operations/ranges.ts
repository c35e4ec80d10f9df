import { anyWidth, RANK, scalarFunction, type Operation } from '../operation.ts';

function comparison(title: string, symbol: string, name: string): Operation {
  return {
    title,
    description: `1 where a ${symbol} b, and otherwise 0.`,
    inputs: anyWidth({ a: 0, b: 0.5 }),
    operator: { symbol, rank: RANK.comparison },
    bound: () => 1,
    ...scalarFunction(name),
  };
}

export const RANGES: Readonly<Record<string, Operation>> = {
  mix: {
    title: 'Mix',
    description: 'Goes from a at an amount of 0 to b at 1, and on beyond both.',
    inputs: anyWidth({ a: 0, b: 1, amount: 0.5 }),
    bound: (a, b, amount) => a + (a + b) * amount,
    ...scalarFunction('mix'),
  },
  step: {
    title: 'Step',
    description: '0 where x is below the edge, and otherwise 1.',
    inputs: anyWidth({ edge: 0.5, x: 0 }),
    bound: () => 1,
    ...scalarFunction('step'),
  },
  smoothstep: {
    title: 'Smooth step',
    description: 'Eases from 0 to 1 as x goes between two edges, which may be in either order.',
    inputs: anyWidth({ from: 0, to: 1, x: 0 }),
    bound: () => 1,
    ...scalarFunction('safe_smoothstep'),
  },
  clamp: {
    title: 'Clamp',
    description: 'Holds x between two limits.',
    inputs: anyWidth({ x: 0, min: 0, max: 1 }),
    required: 1,
    bound: (_, min, max) => Math.max(min, max),
    ...scalarFunction('safe_clamp'),
  },
  min: {
    title: 'Minimum',
    description: 'The smaller of two.',
    inputs: anyWidth({ a: 0, b: 1 }),
    bound: Math.max,
    ...scalarFunction('min'),
  },
  max: {
    title: 'Maximum',
    description: 'The larger of two.',
    inputs: anyWidth({ a: 0, b: 0 }),
    bound: Math.max,
    ...scalarFunction('max'),
  },
  less: comparison('Less than', '<', 'is_less'),
  greater: comparison('Greater than', '>', 'is_greater'),
  atMost: comparison('At most', '<=', 'is_at_most'),
  atLeast: comparison('At least', '>=', 'is_at_least'),
  choose: {
    title: 'Choose',
    description: 'One value where the test is not 0, and another where it is.',
    inputs: anyWidth({ test: 1, yes: 1, no: 0 }),
    operator: { symbol: '?', rank: RANK.choice },
    bound: (_, yes, no) => Math.max(yes, no),
    ...scalarFunction('choose'),
  },
};
