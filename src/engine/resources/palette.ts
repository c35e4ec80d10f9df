import { dominantColorsOf } from '../../core/filters/color/dominant-colors.ts';
import { PALETTE } from '../../core/filters/color/palette.ts';
import { defineProvider } from './provider.ts';

export const palette = defineProvider({
  kind: PALETTE,
  make: async ({ picture, args }) => dominantColorsOf(await picture.pixels(), args.count),
  // Two palettes have no colours between them, so a shot keeps its first.
  follow: (before, now) => (before.length < now.length ? now : before),
});
