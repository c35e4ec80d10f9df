import { actingOn, type Command } from '../../../state/commands/command.ts';
import { selectNodes } from '../../../state/photos/editing.ts';
import { currentPhoto } from '../../../state/photos/store.ts';
import { tintMask, useTools } from '../../../state/tools.ts';
import { activeNodes } from '../overlay/active-nodes.ts';
import { limitedBy } from '../overlay/tool-views.ts';

/** The part of a mask that is being painted, or else the first that is in hand. */
function activeMask(): string | undefined {
  const [photo, { tool }] = [currentPhoto(), useTools.getState()];
  if (tool?.kind === 'brush') return tool.node;
  return photo && activeNodes(photo).find(({ id }) => limitedBy(photo.document, id))?.id;
}

function isTinted(id: string | undefined): boolean {
  return useTools.getState().showsMask && currentPhoto()?.selection.join() === id;
}

export const showMask: Command = {
  id: 'show-mask',
  title: 'Tint the selected mask',
  menu: 'View',
  shortcut: 'O',

  checked: () => isTinted(activeMask()),
  ...actingOn(activeMask, (id) => {
    tintMask(!isTinted(id));
    // Only a selected mask is tinted, and an adjustment's sliders leave the adjustment selected.
    selectNodes([id]);
  }),
};
