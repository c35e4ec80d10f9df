import type { Feature } from '../feature.ts';
import { CompareButton, OriginalBadge, compare, stopComparingOnEdit } from './compare.tsx';
import { RenderTime } from './render-time.tsx';
import { ZOOM_COMMANDS, ZoomMenu } from './zoom.tsx';

export const canvas: Feature = {
  commands: [compare, ...ZOOM_COMMANDS],
  overlays: [OriginalBadge],
  toolbarItems: [CompareButton, ZoomMenu],
  statusItems: [RenderTime],
  listeners: [stopComparingOnEdit],
};
