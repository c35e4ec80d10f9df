import type { Feature } from '../../state/commands/contributions.ts';
import { HistogramPanel } from './histogram.tsx';

export { outlinesOf } from './outline.ts';

export const histogram: Feature = { panels: [{ side: 'right', Component: HistogramPanel }] };
