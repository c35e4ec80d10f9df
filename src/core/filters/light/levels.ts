import { CHANNELS, TONAL_CHANNELS, type TonalChannel } from '../../color/channels.ts';
import { applyLevels, NEUTRAL_LEVELS, type Levels } from '../../operations/levels.ts';
import { defineAdjustment } from '../define.ts';
import { FRACTION, number, type NumberParameter } from '../parameter.ts';

export const GAMMA_RANGE = [0.1, 10] as const;

const end = { ...FRACTION, step: 0.001 };

const SETTINGS = {
  black: { ...end, label: 'Black point' },
  gamma: { label: 'Gamma', range: GAMMA_RANGE, slider: [0.2, 3], step: 0.01, unit: 'factor' },
  white: { ...end, label: 'White point' },
  outputBlack: { ...end, label: 'Output black' },
  outputWhite: { ...end, label: 'Output white' },
} as const;

const NAMES = Object.keys(SETTINGS) as (keyof Levels)[];

/** The master's are plain, as `black`; a channel's carry its name, as `redBlack`. */
export function levelsParameterOf(channel: TonalChannel, setting: keyof Levels): string {
  if (channel === 'master') return setting;
  return `${channel}${setting.charAt(0).toUpperCase()}${setting.slice(1)}`;
}

export function levelsOf(values: Readonly<Record<string, unknown>>, channel: TonalChannel): Levels {
  const settings = NAMES.map((name) => [name, values[levelsParameterOf(channel, name)]]);
  return Object.fromEntries(settings) as Levels;
}

export function areNeutral(settings: Levels): boolean {
  return NAMES.every((name) => settings[name] === NEUTRAL_LEVELS[name]);
}

function parametersOf(channel: TonalChannel): [string, NumberParameter][] {
  const grouping = channel === 'master' ? {} : { group: channel };
  return NAMES.map((name) => [
    levelsParameterOf(channel, name),
    number({ ...SETTINGS[name], ...grouping, neutral: NEUTRAL_LEVELS[name] }),
  ]);
}

export const levels = defineAdjustment({
  name: 'levels',
  title: 'Levels',
  category: 'light',
  description: 'Sets black, white and the midtones, for each channel and then for all three.',
  params: Object.fromEntries(TONAL_CHANNELS.flatMap(parametersOf)),
  exemptions: { 'greys-stay-grey': 'The levels of one channel tint grey.' },
  adjust(image, values) {
    const own = CHANNELS.map((channel) => levelsOf(values, channel));
    const master = levelsOf(values, 'master');
    const balanced = own.every(areNeutral) ? image : applyLevels(image, own);
    return applyLevels(balanced, [master, master, master]);
  },
});
