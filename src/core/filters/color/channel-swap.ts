import { CHANNELS, perChannel, type Channel } from '../../color/channels.ts';
import { transformColor } from '../../operations/color-matrix.ts';
import { mapPicture } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { choice, type ChoiceParameter } from '../parameter.ts';

function takenFrom(label: string, neutral: Channel, initial: Channel): ChoiceParameter<Channel> {
  return { ...choice(label, CHANNELS), default: initial, neutral };
}

export const channelSwap = defineAdjustment({
  name: 'channel-swap',
  title: 'Channel swap',
  category: 'color',
  description: 'Takes each channel from another.',
  params: {
    red: takenFrom('Red from', 'red', 'green'),
    green: takenFrom('Green from', 'green', 'blue'),
    blue: takenFrom('Blue from', 'blue', 'red'),
  },
  adjust(image, values) {
    const matrix = perChannel((to) =>
      perChannel((from) => Number(values[CHANNELS[to]] === CHANNELS[from])),
    );
    return mapPicture(image, 'linear', (color) => transformColor(color, matrix));
  },
});
