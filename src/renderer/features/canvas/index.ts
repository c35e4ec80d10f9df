import type { Feature } from '../../state/commands/contributions.ts';
import { OriginalBadge, compare, stopComparingOnEdit } from './compare.tsx';
import { PointerColor } from './pointer-color.tsx';
import { RenderTime } from './render-time.tsx';
import { SplitView, splitView } from './split-view.tsx';
import { ViewButtons, showClipping } from './view-buttons.tsx';
import { ViewedNodeChip, forgetLostNode } from './viewed-node.tsx';
import { ZOOM_COMMANDS, ZoomMenu } from './zoom.tsx';

export { Canvas } from './canvas.tsx';
export { OriginalBadge } from './compare.tsx';
export { SplitView } from './split-view.tsx';

export const canvas: Feature = {
  commands: [compare, splitView, showClipping, ...ZOOM_COMMANDS],
  overlays: [SplitView, OriginalBadge, ViewedNodeChip],
  toolbarItems: [ViewButtons, ZoomMenu],
  statusItems: [PointerColor, RenderTime],
  listeners: [stopComparingOnEdit, forgetLostNode],
};
