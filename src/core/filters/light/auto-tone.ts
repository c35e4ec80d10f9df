import { quantilesOf } from '../../color/histogram.ts';
import { clamp } from '../../geometry.ts';
import { applyLevels } from '../../operations/levels.ts';
import { defineAdjustment } from '../define.ts';
import { needOfInput } from '../needs.ts';
import { FRACTION, number } from '../parameter.ts';
import { HISTOGRAMS } from '../resource-kinds.ts';

/** The share of the picture that is lost at each end. */
const CLIP = 0.002;

/** Limits, so that fog stays fog and night stays night. */
const MAX_BLACK = 0.25;
const MIN_WHITE = 0.5;
const GAMMAS = [0.8, 1.5] as const;

/** 18% grey, encoded. */
const MIDDLE_GREY = 0.4614;

export const autoTone = defineAdjustment({
  name: 'auto-tone',
  title: 'Auto tone',
  category: 'light',
  description: 'Sets black, white and the midtones from the histogram.',
  params: { amount: number({ ...FRACTION, label: 'Amount', default: 1, neutral: 0 }) },
  needs: () => ({ histograms: needOfInput('image', HISTOGRAMS) }),
  adjust(image, { amount }, { resources }) {
    const valueAt = quantilesOf(resources.histograms.linked[0]);
    const [darkest, median, lightest] = [valueAt(CLIP), valueAt(0.5), valueAt(1 - CLIP)];
    if (lightest <= darkest) return image;
    const [black, white] = [Math.min(darkest, MAX_BLACK), Math.max(lightest, MIN_WHITE)];
    const stretched = clamp((median - black) / (white - black), 0.01, 0.99);
    // The root goes half way to a median of middle grey, which keeps a picture's key.
    const gamma = clamp(Math.sqrt(Math.log(stretched) / Math.log(MIDDLE_GREY)), ...GAMMAS);
    const levels = {
      black: amount * black,
      white: 1 - amount * (1 - white),
      gamma: gamma ** amount,
    };
    return applyLevels(image, [levels, levels, levels]);
  },
});
