import { perChannel } from '../../color/channels.ts';
import { equalizing } from '../../color/histogram.ts';
import { applyCurves } from '../../operations/lookup.ts';
import { defineAdjustment } from '../define.ts';
import { choice } from '../parameter.ts';
import { HISTOGRAMS } from './histograms.ts';

export const equalize = defineAdjustment({
  name: 'equalize',
  title: 'Equalise',
  category: 'light',
  description: 'Spreads the tones evenly from black to white.',
  params: { channels: choice('Channels', ['linked', 'separate']) },
  adjust(image, { channels }, { measure }) {
    const histograms = measure('image', HISTOGRAMS)[channels];
    const [red, green, blue] = perChannel((channel) => equalizing(histograms[channel]));
    return applyCurves(image, (value) => [red(value), green(value), blue(value)]);
  },
});
