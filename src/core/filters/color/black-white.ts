import { hexOfHsv } from '../../color/hsv.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { encoded, mapPicture } from '../../operations/picture.ts';
import { smoothColor } from '../../operations/smooth-color.ts';
import { defineAdjustment } from '../define.ts';
import { number, type NumberParameter } from '../parameter.ts';
import { PROCESS } from '../process.ts';
import { HSL_BANDS, type HslBand } from './selective-hsl.ts';

const shader = 'color/black-white.metal';

const pullOf = defineKernel({
  name: 'black_white_pull',
  shader,
  inputs: { color: 'float3' },
  uniforms: { bands: uniform.floats(8) },
  returns: 'float',
});

const toGrey = {
  shader,
  inputs: { color: 'float3', stops: 'float' },
  returns: 'float3',
} as const;
const unbounded = defineKernel({ ...toGrey, name: 'black_white' });
const rolledOff = defineKernel({ ...toGrey, name: 'black_white_rolled_off' });

/** No value is neutral, since the colour goes whatever the mix. */
function bandOf([band, hue]: [string, number]): [string, NumberParameter] {
  const label = band.charAt(0).toUpperCase() + band.slice(1);
  const track = [hexOfHsv(hue, 0.8, 0.2), hexOfHsv(hue, 0.7, 0.85), hexOfHsv(hue, 0.2, 1)];
  return [band, number({ label, default: 0, range: [-100, 100], step: 1, track })];
}

const BANDS = Object.keys(HSL_BANDS) as HslBand[];
const mixer = Object.fromEntries(Object.entries(HSL_BANDS).map(bandOf)) as Record<
  HslBand,
  NumberParameter
>;

export const blackWhite = defineAdjustment({
  name: 'black-white',
  title: 'Black and white',
  category: 'color',
  description: 'Turns the picture grey, with a say in how light each colour comes out.',
  params: { ...mixer, process: PROCESS },
  adjust(image, values) {
    const bands = BANDS.map((band) => values[band] / 100);
    const isPerPixel = values.process === 1 || bands.every((amount) => amount === 0);
    const stops = pullOf({ color: isPerPixel ? encoded(image) : smoothColor(image) }, { bands });
    const kernel = values.process === 1 ? unbounded : rolledOff;
    return mapPicture(image, 'linear', (color) => kernel({ color, stops }, {}));
  },
});
