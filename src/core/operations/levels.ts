import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import { mapPicture, type Picture } from './picture.ts';

/** What changes nothing. The four ends are encoded values; a gamma above 1 brightens. */
export const NEUTRAL_LEVELS = { black: 0, gamma: 1, white: 1, outputBlack: 0, outputWhite: 1 };
export type Levels = Readonly<typeof NEUTRAL_LEVELS>;

const triple = uniform.floats(3);

const kernel = defineKernel({
  name: 'levels',
  shader: 'light/levels.metal',
  inputs: { color: 'float3' },
  uniforms: {
    black: triple,
    gamma: triple,
    white: triple,
    outputBlack: triple,
    outputWhite: triple,
  },
  returns: 'float3',
  channelwise: true,
});

/** `channels` is red, green and blue. What a channel leaves out is neutral. */
export function applyLevels(image: Picture, channels: readonly Partial<Levels>[]): Picture {
  const each = (name: keyof Levels): number[] =>
    channels.map((levels) => levels[name] ?? NEUTRAL_LEVELS[name]);
  return mapPicture(image, 'encoded', (color) =>
    kernel(
      { color },
      {
        black: each('black'),
        gamma: each('gamma'),
        white: each('white'),
        outputBlack: each('outputBlack'),
        outputWhite: each('outputWhite'),
      },
    ),
  );
}
