import { useState, type ReactNode } from 'react';
import { CHANNELS, type Channel } from '../../../core/color/channels.ts';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';
import { ChannelTabs } from './channel-tabs.tsx';

export function ChannelMixerPanel({ node, filter }: FilterPanelProps): ReactNode {
  const [channel, choose] = useState<Channel>('red');
  const isChanged = (each: Channel): boolean =>
    Object.keys(node.params ?? {}).some((name) => filter.params[name]?.group === each);
  return (
    <>
      <ChannelTabs channels={CHANNELS} value={channel} isChanged={isChanged} onChange={choose} />
      <ParameterList node={node} filter={filter} only={({ group }) => group === channel} />
    </>
  );
}
