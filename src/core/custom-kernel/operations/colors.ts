import { fromAllParts, GATHERS, HELD, socket, type Operation } from '../operation.ts';

export const COLORS: Readonly<Record<string, Operation>> = {
  rgb: {
    ...GATHERS,
    title: 'RGB',
    description: 'Makes a colour from its red, green and blue.',
    inputs: [socket('red', 1), socket('green', 1), socket('blue', 1)],
    width: 3,
    metal: 'float3',
  },
  hsv: {
    title: 'HSV',
    description: 'Makes a colour from its hue, saturation and value. Hue goes round from 0 to 1.',
    inputs: [socket('hue', 1), socket('saturation', 1, 1), socket('value', 1, 1)],
    width: 3,
    bound: (_, saturation, value) => value + saturation * value,
    metal: 'from_hsv',
    expand: fromAllParts('red_of_hsv', 'green_of_hsv', 'blue_of_hsv'),
  },
  toHsv: {
    title: 'Split HSV',
    description: 'Separates a colour into its hue, saturation and value, each from 0 to 1.',
    inputs: [socket('color', 3)],
    width: 3,
    parts: ['Hue', 'Saturation', 'Value'],
    bound: (color) => Math.max(color, HELD),
    metal: 'to_hsv',
    expand: fromAllParts('hue_of_rgb', 'saturation_of_rgb', 'value_of_rgb'),
  },
  luma: {
    title: 'Luma',
    description: 'How bright a colour is, by the weights of Rec. 709.',
    inputs: [socket('color', 3)],
    width: 1,
    bound: (color) => color,
    metal: 'luma',
    expand: fromAllParts('luma'),
  },
  withAlpha: {
    ...GATHERS,
    title: 'Set alpha',
    description: 'A colour with an opacity of its own, in place of the picture’s.',
    inputs: [socket('color', 3), socket('alpha', 1, 1)],
    width: 4,
    metal: 'float4',
  },
};

const NOISY = {
  inputs: [socket('point', 2), socket('seed', 1)],
  required: 1,
  width: 1,
  bound: () => 1,
} as const;

export const NOISES: Readonly<Record<string, Operation>> = {
  noise: {
    ...NOISY,
    title: 'Smooth noise',
    description: 'Soft clouds from 0 to 1, with features one unit wide.',
    metal: 'noise_at',
    expand: fromAllParts('noise_at'),
  },
  random: {
    ...NOISY,
    title: 'Random',
    description: 'A random number from 0 to 1 for each square, one unit wide.',
    metal: 'random_at',
    expand: fromAllParts('random_at'),
  },
};
