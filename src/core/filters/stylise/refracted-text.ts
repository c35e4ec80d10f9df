import { defineKernel } from '../../kernels/kernel.ts';
import { crossFade } from '../../operations/cross-fade.ts';
import { letter } from '../../operations/lettering.ts';
import { mapPicture, type Picture } from '../../operations/picture.ts';
import { runToDraw } from '../../text/text-run.ts';
import { defineAdjustment } from '../define.ts';
import { TEXT_RUN } from '../generate/text.ts';
import { need } from '../needs.ts';
import { FRACTION, number } from '../parameter.ts';
import { LETTERING } from '../resource-kinds.ts';
import { refract, refractionAmount, slopesOf } from './refraction.ts';

const shine = number({ ...FRACTION, label: 'Shine', default: 0.75, neutral: 0 });

const lighten = defineKernel({
  name: 'refracted_text_shine',
  shader: 'stylise/refracted-text.metal',
  inputs: { color: 'float3', slope: 'float2' },
  uniforms: { shine },
  returns: 'float3',
});

/** The sigma, in ems, that rounds a bold stroke right across. */
const FULL_BEVEL = 0.06;

export const refractedText = defineAdjustment({
  name: 'refracted-text',
  title: 'Refracted text',
  category: 'stylise',
  description: 'Letters of glass, which bend the picture behind them.',
  exemptions: {
    'preview-matches-export': 'The bevel of a thin stroke is narrower than a preview’s pixel.',
  },
  params: {
    ...TEXT_RUN,
    size: { ...TEXT_RUN.size, default: 500 },
    bold: { ...TEXT_RUN.bold, default: true },
    amount: refractionAmount(60),
    bevel: number({ ...FRACTION, label: 'Bevel', default: 0.5, range: [0.05, 1] }),
    shine,
  },
  needs: (run) => ({ lettering: need(LETTERING, runToDraw(run)) }),
  adjust(image, values, { resources, orientation }) {
    const value = letter(image, values, resources.lettering, orientation);
    const glass: Picture = { ...image, form: 'mask', value };
    const slopes = slopesOf(glass, FULL_BEVEL * values.bevel * values.size);
    const seen = mapPicture(refract(image, slopes, values.amount), 'linear', (color) =>
      lighten({ color, slope: slopes.value }, values),
    );
    return crossFade(image, seen, glass, 1);
  },
});
