import { memo, useCallback, type ReactNode } from 'react';
import type { Histogram } from '../../../core/api/preview.ts';
import { CHANNELS, type TonalChannel } from '../../../core/color/channels.ts';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { host } from '../../base/host/client.ts';
import { histogramRequest } from '../../state/canvas/request-preview.ts';
import { outlinesOf } from '../histogram/index.ts';
import styles from './plot.module.css';
import { useInputAnalysis } from './use-input-analysis.ts';

interface OutlineProps {
  readonly histogram: Histogram;
  readonly channel: TonalChannel;
}

const Outlines = memo(({ histogram, channel }: OutlineProps): ReactNode =>
  outlinesOf(histogram).map((heights, index) => {
    if (channel !== 'master' && channel !== CHANNELS[index]) return null;
    const points = heights.map((height, bin) => `${bin},${1 - height}`).join(' ');
    return <polygon key={CHANNELS[index]} points={`0,1 ${points} 255,1`} />;
  }),
);

interface InputHistogramProps {
  readonly node: GraphNode;
  readonly channel: TonalChannel;
}

/** The tones that enter a node, behind a plot. They hold still while the node's own handles move. */
export function InputHistogram({ node, channel }: InputHistogramProps): ReactNode {
  const lane = `histogram before ${node.id}`;
  const ask = useCallback(
    (document: TintypeDocument) => host.call('preview.render', histogramRequest(document, lane)),
    [lane],
  );
  const histogram = useInputAnalysis(node, ask)?.histogram;
  return (
    <svg className={styles.histogram} viewBox="0 0 255 1" preserveAspectRatio="none" aria-hidden>
      {histogram && <Outlines histogram={histogram} channel={channel} />}
    </svg>
  );
}
