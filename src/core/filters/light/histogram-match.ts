import { perChannel } from '../../color/channels.ts';
import { matching } from '../../color/histogram.ts';
import { crossFade } from '../../operations/cross-fade.ts';
import { applyCurves } from '../../operations/lookup.ts';
import { defineFilter, OPACITY } from '../define.ts';
import { choice } from '../parameter.ts';
import { HISTOGRAMS } from './histograms.ts';

export const histogramMatch = defineFilter({
  name: 'histogram-match',
  title: 'Histogram match',
  category: 'light',
  description: 'Gives the picture the tones and colours of a reference picture.',
  inputs: {
    image: { type: 'image' },
    reference: { type: 'image' },
    mask: { type: 'mask', optional: true },
  },
  output: 'image',
  params: { channels: choice('Channels', ['separate', 'linked']), opacity: OPACITY },
  build({ image, mask }, { channels, opacity }, { measure }) {
    const own = measure('image', HISTOGRAMS)[channels];
    const wanted = measure('reference', HISTOGRAMS)[channels];
    const [red, green, blue] = perChannel((channel) => matching(own[channel], wanted[channel]));
    const matched = applyCurves(image, (value) => [red(value), green(value), blue(value)]);
    return crossFade(image, matched, mask, opacity);
  },
});
