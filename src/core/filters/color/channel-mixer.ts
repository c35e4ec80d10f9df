import { CHANNELS, type Channel } from '../../color/channels.ts';
import { defineColorFilter } from '../define.ts';
import { FRACTION, number, type NumberParameter } from '../parameter.ts';

const SOURCES = { red: 'FromRed', green: 'FromGreen', blue: 'FromBlue' } as const;

/** Less of a channel, and more. */
const TRACKS = {
  red: ['#3fb8c4', '#8c8c8c', '#f0564c'],
  green: ['#d959c8', '#8c8c8c', '#4cb85c'],
  blue: ['#e0c341', '#8c8c8c', '#4f8fe6'],
} as const;

function rowOf(group: Channel): [string, NumberParameter][] {
  const shared = { ...FRACTION, group, track: TRACKS[group] };
  const share = { ...shared, slider: [-2, 2], range: [-10, 10] } as const;
  const offset = { ...shared, slider: [-0.25, 0.25], range: [-1, 1], step: 0.001 } as const;
  return [
    ...CHANNELS.map((from): [string, NumberParameter] => [
      `${group}${SOURCES[from]}`,
      number({ ...share, label: `From ${from}`, neutral: from === group ? 1 : 0 }),
    ]),
    [`${group}Offset`, number({ ...offset, label: 'Offset', neutral: 0 })],
  ];
}

export const channelMixer = defineColorFilter({
  name: 'channel-mixer',
  title: 'Channel mixer',
  category: 'color',
  description: 'Makes each channel from a share of all three and an offset, in linear light.',
  actsOn: 'linear',
  params: Object.fromEntries(CHANNELS.flatMap(rowOf)),
  exemptions: { 'greys-stay-grey': 'Shares that do not add up alike tint grey.' },
});
