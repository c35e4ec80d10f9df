import { perChannel } from '../../color/channels.ts';
import { matching } from '../../color/histogram.ts';
import { crossFade } from '../../operations/cross-fade.ts';
import { applyCurves } from '../../operations/lookup.ts';
import { defineFilter, OPACITY } from '../define.ts';
import { needOfInput } from '../needs.ts';
import { choice } from '../parameter.ts';
import { HISTOGRAMS } from '../resource-kinds.ts';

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
  needs: () => ({
    own: needOfInput('image', HISTOGRAMS),
    wanted: needOfInput('reference', HISTOGRAMS),
  }),
  build({ image, mask }, { channels, opacity }, { resources }) {
    const [own, wanted] = [resources.own[channels], resources.wanted[channels]];
    const [red, green, blue] = perChannel((channel) => matching(own[channel], wanted[channel]));
    const matched = applyCurves(image, (value) => [red(value), green(value), blue(value)]);
    return crossFade(image, matched, mask, opacity);
  },
});
