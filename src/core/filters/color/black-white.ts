import { hexOfHsv } from '../../color/hsv.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { encoded, mapPicture } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { number, type NumberParameter } from '../parameter.ts';
import { HSL_BANDS } from './selective-hsl.ts';

const kernel = defineKernel({
  name: 'black_white',
  shader: 'color/black-white.metal',
  inputs: { color: 'float3', encoded: 'float3' },
  uniforms: { bands: uniform.floats(8) },
  returns: 'float3',
});

/** No value is neutral, since the colour goes whatever the mix. */
function bandOf([band, hue]: [string, number]): [string, NumberParameter] {
  const label = band.charAt(0).toUpperCase() + band.slice(1);
  const track = [hexOfHsv(hue, 0.8, 0.2), hexOfHsv(hue, 0.7, 0.85), hexOfHsv(hue, 0.2, 1)];
  return [band, number({ label, default: 0, range: [-100, 100], step: 1, track })];
}

export const blackWhite = defineAdjustment({
  name: 'black-white',
  title: 'Black and white',
  category: 'color',
  description: 'Turns the picture grey, with a say in how light each colour comes out.',
  params: Object.fromEntries(Object.entries(HSL_BANDS).map(bandOf)),
  adjust(image, values) {
    const bands = Object.keys(HSL_BANDS).map((band) => (values[band] ?? 0) / 100);
    return mapPicture(image, 'linear', (color) =>
      kernel({ color, encoded: encoded(image) }, { bands }),
    );
  },
});
