import type { Feature } from '../../state/commands/contributions.ts';
import { Brush } from './brush/brush.tsx';
import { BRUSH_COMMANDS } from './brush/commands.ts';
import { cropTool, TURNS } from './crop/commands.ts';
import { CropFrame } from './crop/crop-frame.tsx';
import { storeDetections } from './detection/store-detections.ts';
import { Handles } from './handles/handles.tsx';
import {
  dropToolsLeftBehind,
  keepToolViewInStep,
  listenForToolKeys,
  markStartOfCrop,
  offerTools,
} from './listeners.ts';
import { showMask } from './masks/commands.ts';
import { targetTool, whiteBalanceTool } from './pickers/commands.ts';
import { BandHint, Picker } from './pickers/picker.tsx';
import { ToolStrip } from './tool-strip.tsx';

export { chooseBrush } from './brush/commands.ts';
export { cropTool } from './crop/commands.ts';
export { CropPanel } from './crop/crop-panel.tsx';
export { centerOnFace, findCorners, findEyes } from './detection/actions.ts';
export { showMask } from './masks/commands.ts';
export { addMasked, changeMask, combineMask, setMask } from './masks/mask-edits.ts';
export { MASK_KINDS, MaskMenu, useMaskKinds } from './masks/mask-menu.tsx';
export { everySourceSizeOf } from './overlay/source-sizes.ts';
export { PickerButton } from './pickers/picker.tsx';

export const tools: Feature = {
  commands: [
    cropTool,
    ...Object.values(TURNS),
    targetTool,
    whiteBalanceTool,
    showMask,
    ...BRUSH_COMMANDS,
  ],
  panels: [{ side: 'right', Component: ToolStrip }],
  overlays: [Brush, Handles, CropFrame, Picker, BandHint],
  listeners: [
    dropToolsLeftBehind,
    keepToolViewInStep,
    listenForToolKeys,
    markStartOfCrop,
    offerTools,
    storeDetections,
  ],
};
