import { perChannel } from '../../color/channels.ts';
import { equalizing } from '../../color/histogram.ts';
import { applyCurves } from '../../operations/lookup.ts';
import { defineAdjustment } from '../define.ts';
import { needOfInput } from '../needs.ts';
import { choice } from '../parameter.ts';
import { HISTOGRAMS } from '../resource-kinds.ts';

export const equalize = defineAdjustment({
  name: 'equalize',
  title: 'Equalise',
  category: 'light',
  description: 'Spreads the tones evenly from black to white.',
  params: { channels: choice('Channels', ['linked', 'separate']) },
  needs: () => ({ histograms: needOfInput('image', HISTOGRAMS) }),
  adjust(image, { channels }, { resources }) {
    const histograms = resources.histograms[channels];
    const [red, green, blue] = perChannel((channel) => equalizing(histograms[channel]));
    return applyCurves(image, (value) => [red(value), green(value), blue(value)]);
  },
});
