import { MAX_SIDE } from '../../kernels/layout.ts';
import {
  GATHERS,
  HELD_COLOR,
  partByPart,
  socket,
  type KernelArgument,
  type MathSocket,
  type Operation,
} from '../operation.ts';

type Wording = Pick<Operation, 'title' | 'description'>;

function colorOf(argument: KernelArgument, wording: Wording): Operation {
  return {
    ...wording,
    inputs: [],
    width: 3,
    parts: ['Red', 'Green', 'Blue'],
    origins: [{ argument, channels: [0, 1, 2] }],
    bound: () => HELD_COLOR,
    metal: `bounded_color(rgb_of(${argument}))`,
    expand: partByPart('bounded_color'),
  };
}

function alphaOf(argument: KernelArgument, wording: Wording): Operation {
  return {
    ...wording,
    inputs: [],
    width: 1,
    origins: [{ argument, channels: [3] }],
    bound: () => 1,
    metal: `saturate(${argument}.a)`,
    expand: partByPart('saturate'),
  };
}

const fixed = (name: string, initial: number): MathSocket => ({
  ...socket(name, 1, initial),
  fixed: true,
});

const POSITION = { argument: 'position', channels: [0, 1] } as const;

export const INPUTS: Readonly<Record<string, Operation>> = {
  color: colorOf('image', {
    title: 'Colour',
    description: 'The colour of this pixel: 0 is black and 1 is white.',
  }),
  alpha: alphaOf('image', {
    title: 'Alpha',
    description: 'How opaque this pixel is, from 0 to 1.',
  }),
  second: colorOf('other', {
    title: 'Second picture',
    description: 'The colour of the second picture here. Until one is wired, it is the first.',
  }),
  secondAlpha: alphaOf('other', {
    title: 'Second alpha',
    description: 'How opaque the second picture is here, from 0 to 1.',
  }),
  position: {
    ...GATHERS,
    title: 'Position',
    description: 'Where this pixel is, in pixels of the full-size picture from its top left.',
    inputs: [],
    width: 2,
    parts: ['X', 'Y'],
    origins: [POSITION],
    bound: () => 2 * MAX_SIDE,
    metal: 'position',
  },
  uv: {
    title: 'Relative position',
    description: 'Where this pixel is, from 0 at the top left to 1 at the bottom right.',
    inputs: [],
    width: 2,
    parts: ['X', 'Y'],
    origins: [POSITION, { uniform: 'size' }],
    bound: () => 2 * MAX_SIDE,
    metal: 'safe_divide(position, point_of(p.size))',
    expand: partByPart('safe_divide'),
  },
  size: {
    ...GATHERS,
    title: 'Size',
    description: 'The width and height of the full-size picture, in pixels.',
    inputs: [],
    width: 2,
    parts: ['Width', 'Height'],
    origins: [{ uniform: 'size' }],
    bound: () => MAX_SIDE,
    metal: 'point_of(p.size)',
  },
  pi: {
    title: 'Pi',
    description: 'Half a turn in radians: 3.14159.',
    inputs: [],
    width: 1,
    bound: () => Math.PI,
    metal: 'M_PI_F',
    expand: (emit) => [emit('pi')],
  },
  slider: {
    ...GATHERS,
    title: 'Slider',
    description: 'A named slider that appears on the node, like any filter’s.',
    inputs: [fixed('default', 0.5), fixed('min', 0), fixed('max', 1)],
    required: 1,
    width: 1,
    bound: (_, min, max) => Math.max(min, max),
  },
  number: {
    ...GATHERS,
    title: 'Number',
    description: 'One number, to use in several places.',
    inputs: [fixed('value', 1)],
    width: 1,
  },
};
