import type { Feature } from '../feature.ts';
import { CompareButton, OriginalBadge, compare, stopComparingOnEdit } from './compare.tsx';
import { RenderTime } from './render-time.tsx';
import { ViewedNodeChip, forgetLostNode } from './viewed-node.tsx';
import { ZOOM_COMMANDS, ZoomMenu } from './zoom.tsx';

export const canvas: Feature = {
  commands: [compare, ...ZOOM_COMMANDS],
  overlays: [OriginalBadge, ViewedNodeChip],
  toolbarItems: [CompareButton, ZoomMenu],
  statusItems: [RenderTime],
  listeners: [stopComparingOnEdit, forgetLostNode],
};
