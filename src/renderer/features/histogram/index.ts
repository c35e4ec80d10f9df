import type { Feature } from '../../state/commands/contributions.ts';
import { editInHdr, markHdr } from './hdr.tsx';
import { HistogramPanel } from './histogram.tsx';

export { outlinesOf } from './outline.ts';

export const histogram: Feature = {
  commands: [editInHdr, markHdr],
  panels: [{ side: 'right', Component: HistogramPanel }],
};
