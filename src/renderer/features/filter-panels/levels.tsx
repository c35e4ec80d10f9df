import { useState, type ReactNode } from 'react';
import { TONAL_CHANNELS, type TonalChannel } from '../../../core/color/channels.ts';
import { areNeutral, levelsOf, levelsParameterOf } from '../../../core/filters/light/levels.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import type { Levels } from '../../../core/operations/levels.ts';
import type { FilterPanelProps } from '../parameters/index.ts';
import { CHANNEL_LOOKS, ChannelTabs } from './channel-tabs.tsx';
import { InputHistogram } from './input-histogram.tsx';
import { LevelsRamp, type Setting } from './levels-ramp.tsx';
import styles from './plot.module.css';
import { editingOf } from '../../state/photos/set-params.ts';

export function LevelsPanel({ node, filter }: FilterPanelProps): ReactNode {
  const [channel, choose] = useState<TonalChannel>('master');
  const values = valuesOf(filter, node.params);
  const { label, color } = CHANNEL_LOOKS[channel];
  const editing = editingOf(node, `${label} levels`, (change: Partial<Levels>) =>
    Object.fromEntries(
      Object.entries(change).map(([setting, value]) => [
        levelsParameterOf(channel, setting as Setting),
        value,
      ]),
    ),
  );
  const ramp = { ...editing, color, levels: levelsOf(values, channel) };

  return (
    <>
      <ChannelTabs
        channels={TONAL_CHANNELS}
        value={channel}
        isChanged={(each) => !areNeutral(levelsOf(values, each))}
        onChange={choose}
      />
      <div className={styles.wide} style={{ color }}>
        <InputHistogram node={node} channel={channel} />
      </div>
      <LevelsRamp {...ramp} settings={['black', 'gamma', 'white']} />
      <LevelsRamp {...ramp} settings={['outputBlack', 'outputWhite']} caption="Output" />
    </>
  );
}
