import { flipped, turned, withCropOn } from '../../../../core/editing/edit-framing.ts';
import { zoomToFit } from '../../../state/canvas/navigation.ts';
import { setComparing, setSplit, viewNode } from '../../../state/canvas/store.ts';
import type { Command } from '../../../state/commands/command.ts';
import { withoutCropSteps } from '../../../state/photos/crop-steps.ts';
import {
  commitEdit,
  replaceHistory,
  selectNodes,
  type Edit,
} from '../../../state/photos/editing.ts';
import { currentPhoto, hasPhoto } from '../../../state/photos/store.ts';
import { putToolDown, takeTool, useTools } from '../../../state/tools.ts';

export const cropTool: Command = {
  id: 'crop',
  title: 'Crop and straighten',
  menu: 'Adjust',
  shortcut: 'R',
  enabled: hasPhoto,
  run() {
    if (useTools.getState().tool?.kind === 'crop') return keepCrop();
    selectNodes([]);
    zoomToFit();
    viewNode(undefined);
    setSplit(undefined);
    setComparing(false);
    takeTool({ kind: 'crop' });
  },
};

/** The frame that the tool shows is what is kept, even if its card was off. */
export function keepCrop(): void {
  commitEdit('Turn Crop on', withCropOn);
  putToolDown();
}

export function cancelCrop(): void {
  const photo = currentPhoto();
  putToolDown();
  if (!photo?.beforeCrop) return;
  replaceHistory(photo.id, withoutCropSteps(photo.history, photo.beforeCrop));
}

function editing(id: string, title: string, edit: Edit, shortcut?: string): Command {
  return {
    id,
    title,
    menu: 'Adjust',
    shortcut,
    enabled: hasPhoto,
    run: () => commitEdit(title, edit),
  };
}

// prettier-ignore
export const TURNS = {
  left: editing('rotate-left', 'Rotate left', (photo) => turned(photo, -1), 'CmdOrCtrl+L'),
  right: editing('rotate-right', 'Rotate right', (photo) => turned(photo, 1), 'CmdOrCtrl+R'),
  horizontal: editing('flip-horizontal', 'Flip horizontally', (photo) => flipped(photo, 'horizontal')),
  vertical: editing('flip-vertical', 'Flip vertically', (photo) => flipped(photo, 'vertical')),
} as const;
