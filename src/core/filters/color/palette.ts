import { needOfInput, type ResourceKind } from '../needs.ts';
import { LIGHTNESS_WEIGHT, type DominantColor } from './dominant-colors.ts';
import { oklabOf } from '../../color/oklab.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { mapPicture } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { number } from '../parameter.ts';

export const MAX_PALETTE_COLORS = 32;

export const PALETTE: ResourceKind<readonly DominantColor[], { count: number }> = {
  name: 'palette',
};

const stage = {
  shader: 'color/palette.metal',
  inputs: { color: 'float3' },
  returns: 'float3',
} as const;
const offer = { offered: uniform.floats(3) };

const toOklab = defineKernel({ ...stage, name: 'palette_oklab' });
const toLinear = defineKernel({ ...stage, name: 'palette_linear' });
const takeFirst = defineKernel({ ...stage, name: 'palette_first', uniforms: offer });
const takeNearer = defineKernel({
  ...stage,
  name: 'palette_nearer',
  inputs: { color: 'float3', best: 'float3' },
  uniforms: { ...offer, lightnessWeight: uniform.float },
});

export const palette = defineAdjustment({
  name: 'palette',
  title: 'Palette',
  category: 'color',
  description: 'Paints the picture in just its dominant colours.',
  params: {
    colors: number({
      label: 'Colours',
      default: 8,
      slider: [2, 16],
      range: [1, MAX_PALETTE_COLORS],
      step: 1,
    }),
  },
  needs: ({ colors }) => ({ found: needOfInput('image', PALETTE, { count: Math.round(colors) }) }),
  adjust(image, _values, { resources }) {
    const [first, ...rest] = resources.found.map(({ color }) => oklabOf(color));
    if (!first) return image;
    return mapPicture(image, 'linear', (light) => {
      const color = toOklab({ color: light }, {});
      const nearest = rest.reduce(
        (best, offered) =>
          takeNearer({ color, best }, { offered, lightnessWeight: LIGHTNESS_WEIGHT }),
        takeFirst({ color }, { offered: first }),
      );
      return toLinear({ color: nearest }, {});
    });
  },
});
