import { quantilesOf } from '../../color/histogram.ts';
import { applyLevels } from '../../operations/levels.ts';
import { defineAdjustment } from '../define.ts';
import { needOfInput } from '../needs.ts';
import { choice, FRACTION, number } from '../parameter.ts';
import { HISTOGRAMS } from '../resource-kinds.ts';

export const contrastStretch = defineAdjustment({
  name: 'contrast-stretch',
  title: 'Contrast stretch',
  category: 'light',
  description: 'Makes the darkest tones black and the lightest white.',
  params: {
    /** The share of the picture that may be lost at each end. */
    clip: number({
      ...FRACTION,
      label: 'Clip',
      default: 0.001,
      slider: [0, 0.05],
      range: [0, 0.49],
      step: 0.001,
    }),
    channels: choice('Channels', ['linked', 'separate']),
  },
  needs: () => ({ histograms: needOfInput('image', HISTOGRAMS) }),
  adjust(image, { clip, channels }, { resources }) {
    const ends = resources.histograms[channels].map((histogram) => {
      const valueAt = quantilesOf(histogram);
      const [black, white] = [valueAt(clip), valueAt(1 - clip)];
      return white > black ? { black, white } : {};
    });
    return applyLevels(image, ends);
  },
});
