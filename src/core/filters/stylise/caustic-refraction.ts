import { defineKernel } from '../../kernels/kernel.ts';
import { flatMask } from '../../operations/fill.ts';
import { mapPicture, scaleOf } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { CAUSTICS, causticsOn } from '../generate/caustic-noise.ts';
import { FRACTION, number } from '../parameter.ts';
import { refract, refractionAmount, slopesOf } from './refraction.ts';

const light = number({ ...FRACTION, label: 'Light', default: 0.3, neutral: 0 });

const lighten = defineKernel({
  name: 'caustic_light',
  shader: 'stylise/caustic-refraction.metal',
  inputs: { color: 'float3', net: 'float' },
  uniforms: { light },
  returns: 'float3',
});

/** The sigma that smooths the net into waves, as a share of a cell. */
const SMOOTHING = 0.1;

/** Waves that smooth need only this many pixels to a cell. */
const WAVE_PIXELS = 40;

export const causticRefraction = defineAdjustment({
  name: 'caustic-refraction',
  title: 'Caustic refraction',
  category: 'stylise',
  description:
    'The picture on the floor of a pool: bent by ripples, and lit by their net of light.',
  params: {
    amount: refractionAmount(40),
    light,
    ...CAUSTICS,
    size: { ...CAUSTICS.size, default: 320 },
  },
  adjust(image, values) {
    const water = flatMask(image.size, Math.min(scaleOf(image), WAVE_PIXELS / values.size), 0);
    const slopes = slopesOf(
      { ...water, value: causticsOn(water, values) },
      SMOOTHING * values.size,
    );
    const bent = refract(image, slopes, values.amount);
    if (values.light === 0) return bent;
    return mapPicture(bent, 'linear', (color) =>
      lighten({ color, net: causticsOn(image, values) }, values),
    );
  },
});
