import { flipped, turned } from '../../../core/document/edit-framing.ts';
import { zoomToFit } from '../../canvas/navigation.ts';
import { useCanvas } from '../../canvas/store.ts';
import type { Command } from '../../commands/command.ts';
import { commitEdit, selectNodes, travelHistory } from '../../photos/editing.ts';
import type { Edit } from '../../photos/editing.ts';
import { currentPhoto, hasPhoto } from '../../photos/store.ts';
import { putToolDown, useTools } from '../store.ts';

export const cropTool: Command = {
  id: 'crop',
  title: 'Crop and straighten',
  menu: 'Adjust',
  shortcut: 'R',
  enabled: hasPhoto,
  run() {
    const photo = currentPhoto();
    if (!photo || useTools.getState().tool?.kind === 'crop') return putToolDown();
    selectNodes([]);
    zoomToFit();
    useCanvas.setState({ viewedNode: undefined, split: undefined, comparing: false });
    useTools.setState({ tool: { kind: 'crop', before: photo.history.present.document } });
  },
};

/** Undoes what was done since the tool was taken up. */
export function cancelCrop(): void {
  const { tool } = useTools.getState();
  const past = currentPhoto()?.history.past ?? [];
  const index = past.findLastIndex(
    (step) => tool?.kind === 'crop' && step.document === tool.before,
  );
  if (index >= 0) travelHistory(index - past.length);
  putToolDown();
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
