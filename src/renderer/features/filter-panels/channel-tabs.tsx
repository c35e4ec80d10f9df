import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import type { TonalChannel } from '../../../core/color/channels.ts';
import styles from './channel-tabs.module.css';

export const CHANNEL_LOOKS = {
  master: { label: 'RGB', color: 'var(--text)' },
  red: { label: 'Red', color: '#ff6b61' },
  green: { label: 'Green', color: '#5fcf72' },
  blue: { label: 'Blue', color: '#5e9bff' },
} as const;

interface ChannelTabsProps<Channel> {
  readonly channels: readonly Channel[];
  readonly value: Channel;
  readonly isChanged: (channel: Channel) => boolean;
  readonly onChange: (channel: Channel) => void;
}

/** Each tab's dot is filled once its channel has been changed. */
export function ChannelTabs<Channel extends TonalChannel>(
  props: ChannelTabsProps<Channel>,
): ReactNode {
  const { channels, value, isChanged, onChange } = props;
  return (
    <RadioGroup.Root
      className={styles.tabs}
      aria-label="Channel"
      value={value}
      onValueChange={(chosen) => onChange(chosen as Channel)}
    >
      {channels.map((channel) => (
        <RadioGroup.Item key={channel} className={styles.tab} value={channel}>
          <i style={{ color: CHANNEL_LOOKS[channel].color }} data-changed={isChanged(channel)} />
          {CHANNEL_LOOKS[channel].label}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
