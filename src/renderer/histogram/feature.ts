import type { Feature } from '../feature.ts';
import { HistogramPanel } from './histogram.tsx';

export const histogram: Feature = { panels: [{ side: 'right', Component: HistogramPanel }] };
