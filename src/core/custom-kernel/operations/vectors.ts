import {
  anyWidth,
  fromAllParts,
  GATHERS,
  partByPart,
  socket,
  type Emit,
  type Operation,
  type Register,
} from '../operation.ts';

type Vector = readonly Register[];

function dot(emit: Emit, a: Vector, b: Vector): Register {
  return partByPart('multiply')(emit, [a, b]).reduce((sum, term) => emit('add', sum, term));
}

function length(emit: Emit, vector: Vector): Register {
  return emit('safe_sqrt', dot(emit, vector, vector));
}

export const VECTORS: Readonly<Record<string, Operation>> = {
  vec2: {
    ...GATHERS,
    title: 'Point',
    description: 'Joins two numbers into a vector. As the output, it is where a warp reads from.',
    inputs: [socket('x', 1), socket('y', 1)],
    width: 2,
    metal: 'float2',
  },
  vec3: {
    ...GATHERS,
    title: 'Vector',
    description: 'Joins three numbers into a vector.',
    inputs: [socket('x', 1), socket('y', 1), socket('z', 1)],
    width: 3,
    metal: 'float3',
  },
  split: {
    ...GATHERS,
    title: 'Split',
    description: 'Separates a vector or a colour into its numbers.',
    inputs: anyWidth({ vector: 0 }),
    parts: ['X', 'Y', 'Z', 'W'],
  },
  length: {
    title: 'Length',
    description: 'How long a vector is.',
    inputs: anyWidth({ vector: 0 }),
    width: 1,
    bound: (vector) => 2 * vector,
    metal: 'length_of',
    expand: (emit, [vector = []]) => [length(emit, vector)],
  },
  distance: {
    title: 'Distance',
    description: 'How far apart two points, or two colours, are.',
    inputs: anyWidth({ a: 0, b: 0.5 }),
    width: 1,
    bound: (a, b) => 2 * (a + b),
    metal: 'distance_of',
    expand: (emit, args) => [length(emit, partByPart('subtract')(emit, args))],
  },
  dot: {
    title: 'Dot product',
    description: 'Multiplies two vectors part by part, and adds up the results.',
    inputs: anyWidth({ a: 0, b: 1 }),
    width: 1,
    bound: (a, b) => 4 * a * b,
    metal: 'dot_of',
    expand: (emit, [a = [], b = []]) => [dot(emit, a, b)],
  },
  normalize: {
    title: 'Normalise',
    description: 'The vector of length 1 in the same direction. Zero stays zero.',
    inputs: anyWidth({ vector: 0 }),
    bound: () => 1,
    metal: 'direction_of',
    expand(emit, [vector = []]) {
      const size = length(emit, vector);
      return vector.map((part) => emit('safe_divide', part, size));
    },
  },
  rotate: {
    title: 'Rotate',
    description: 'Turns a point clockwise about (0, 0), by an angle in radians.',
    inputs: [socket('point', 2), socket('angle', 1)],
    width: 2,
    bound: (point) => 2 * point,
    metal: 'turned_by',
    expand: fromAllParts('turned_x', 'turned_y'),
  },
};
