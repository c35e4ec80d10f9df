import { hexOfHsv } from '../../color/hsv.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { encoded, mapPicture } from '../../operations/picture.ts';
import { smoothColor } from '../../operations/smooth-color.ts';
import { defineAdjustment } from '../define.ts';
import { choice, number, type NumberParameter } from '../parameter.ts';
import { PROCESS } from '../process.ts';

/** Each band's centre: an HSV hue of the encoded colour, in degrees. */
export const HSL_BANDS = {
  red: 0,
  orange: 30,
  yellow: 60,
  green: 120,
  aqua: 180,
  blue: 240,
  purple: 270,
  magenta: 300,
} as const;

export type HslBand = keyof typeof HSL_BANDS;
type Amount = 'Hue' | 'Saturation' | 'Luminance';

const BANDS = Object.keys(HSL_BANDS) as HslBand[];

function bandParameters(band: HslBand): [string, NumberParameter][] {
  const hue = HSL_BANDS[band];
  const factor = { group: band, neutral: 1, range: [0, 2], step: 0.01, unit: 'factor' } as const;
  const hues = [-90, -60, -30, 0, 30, 60, 90].map((turn) => hexOfHsv(hue + turn, 0.7, 0.88));
  const saturations = [hexOfHsv(hue, 0, 0.55), hexOfHsv(hue, 0.9, 0.92)];
  const luminances = [hexOfHsv(hue, 0.8, 0.2), hexOfHsv(hue, 0.7, 0.85), hexOfHsv(hue, 0.2, 1)];
  const turn = { neutral: 0, range: [-180, 180], slider: [-90, 90], step: 1 } as const;
  return [
    [`${band}Hue`, number({ ...turn, label: 'Hue', group: band, unit: 'degrees', track: hues })],
    [`${band}Saturation`, number({ ...factor, label: 'Saturation', track: saturations })],
    [`${band}Luminance`, number({ ...factor, label: 'Luminance', track: luminances })],
  ];
}

const bands = Object.fromEntries(BANDS.flatMap(bandParameters)) as Record<
  `${HslBand}${Amount}`,
  NumberParameter
>;

const shader = 'color/selective-hsl.metal';

const amountsAt = defineKernel({
  name: 'selective_hsl_amounts',
  shader,
  inputs: { color: 'float3' },
  uniforms: { hue: uniform.floats(8), saturation: uniform.floats(8), luminance: uniform.floats(8) },
  returns: 'float3',
});

const model = {
  shader,
  inputs: { color: 'float3', amounts: 'float3' },
  returns: 'float3',
} as const;
const perceptual = defineKernel({ ...model, name: 'selective_hsl_perceptual' });
const chroma = defineKernel({ ...model, name: 'selective_hsl_chroma' });
const luminance = defineKernel({ ...model, name: 'selective_hsl_luminance' });
const hsv = defineKernel({ ...model, name: 'selective_hsl_hsv' });

/** Whether a node with these parameters goes by each pixel's own colour, and not a smoothed one. */
export function choosesPerPixel({
  model,
  process,
}: Readonly<Record<string, unknown>> = {}): boolean {
  return model === 'hsv' || process === 1;
}

export const selectiveHsl = defineAdjustment({
  name: 'selective-hsl',
  title: 'Selective HSL',
  category: 'color',
  description: 'Hue, saturation and luminance for each of eight bands of colour.',
  params: { ...bands, model: choice('Model', ['perceptual', 'hsv']), process: PROCESS },
  adjust(image, values) {
    const each = (amount: Amount): number[] => BANDS.map((band) => values[`${band}${amount}`]);
    const amounts = amountsAt(
      { color: choosesPerPixel(values) ? encoded(image) : smoothColor(image) },
      {
        hue: each('Hue').map((degrees) => degrees / 360),
        saturation: each('Saturation'),
        luminance: each('Luminance'),
      },
    );
    if (values.model === 'hsv')
      return mapPicture(image, 'encoded', (color) => hsv({ color, amounts }, {}));
    if (values.process === 1)
      return mapPicture(image, 'linear', (color) => perceptual({ color, amounts }, {}));
    // Most edits leave luminance alone, and need not pay for its roll-off.
    const lightens = each('Luminance').some((amount) => amount !== 1);
    return mapPicture(image, 'linear', (color) => {
      const tinted = chroma({ color, amounts }, {});
      return lightens ? luminance({ color: tinted, amounts }, {}) : tinted;
    });
  },
});
