import { useState, type ReactNode } from 'react';
import { TONAL_CHANNELS, type TonalChannel } from '../../../core/color/channels.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import type { FilterPanelProps } from '../parameters/index.ts';
import { CHANNEL_LOOKS, ChannelTabs } from './channel-tabs.tsx';
import { CurveEditor } from './curve-editor.tsx';
import type { Curve } from './curve-points.ts';
import { InputHistogram } from './input-histogram.tsx';
import { editingOf } from '../../state/photos/set-params.ts';

export function CurvesPanel({ node, filter }: FilterPanelProps): ReactNode {
  const [channel, choose] = useState<TonalChannel>('master');
  const curves = valuesOf(filter, node.params) as Record<TonalChannel, Curve>;
  const isChanged = (each: TonalChannel): boolean => node.params?.[each] !== undefined;
  const drawn = (each: TonalChannel) => ({ curve: curves[each], color: CHANNEL_LOOKS[each].color });
  const name = `${CHANNEL_LOOKS[channel].label} curve`;

  return (
    <>
      <ChannelTabs
        channels={TONAL_CHANNELS}
        value={channel}
        isChanged={isChanged}
        onChange={choose}
      />
      <CurveEditor
        name={name}
        others={TONAL_CHANNELS.filter((each) => each !== channel && isChanged(each)).map(drawn)}
        {...drawn(channel)}
        {...editingOf(node, name, (curve: Curve) => ({ [channel]: curve }))}
      >
        <InputHistogram node={node} channel={channel} />
      </CurveEditor>
    </>
  );
}
