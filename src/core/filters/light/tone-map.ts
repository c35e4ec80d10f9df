import { mapPicture } from '../../operations/picture.ts';
import { toneMapped } from '../../operations/tone-map.ts';
import { defineAdjustment } from '../define.ts';
import { FRACTION, number } from '../parameter.ts';

export const toneMap = defineAdjustment({
  name: 'tone-map',
  title: 'Tone map',
  category: 'light',
  description: 'Rolls light that is brighter than white off into range, keeping its hue.',
  inHdr: 'left-out',
  params: {
    /** The stops above white that become white. */
    headroom: number({
      label: 'Headroom',
      default: 4,
      slider: [0, 8],
      range: [0, 20],
      step: 0.1,
      unit: 'ev',
    }),
    /** Linear light below this is left alone. */
    knee: number({ ...FRACTION, label: 'Knee', default: 0.5, range: [0, 0.99] }),
    /** How far the brightest colours pale towards white, as on film. */
    bleach: number({ ...FRACTION, label: 'Bleach', default: 0.5 }),
  },
  adjust: (image, values) => mapPicture(image, 'linear', (color) => toneMapped(color, values)),
});
