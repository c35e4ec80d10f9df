import type { Feature } from '../../state/commands/contributions.ts';
import { SplitView, splitView } from './split-view.tsx';
import { PointerColor, RenderTime } from './status-items.tsx';
import {
  compare,
  forgetLostNode,
  OriginalBadge,
  showClipping,
  stopComparingOnEdit,
  ViewButtons,
  ViewedNodeChip,
} from './view-buttons.tsx';
import { ZOOM_COMMANDS, ZoomMenu } from './zoom.tsx';

export { Canvas } from './canvas.tsx';
export { OriginalBadge } from './view-buttons.tsx';
export { SplitView } from './split-view.tsx';

export const canvas: Feature = {
  commands: [compare, splitView, showClipping, ...ZOOM_COMMANDS],
  overlays: [SplitView, OriginalBadge, ViewedNodeChip],
  toolbarItems: [ViewButtons, ZoomMenu],
  statusItems: [PointerColor, RenderTime],
  listeners: [stopComparingOnEdit, forgetLostNode],
};
