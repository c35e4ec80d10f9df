import type { Command } from '../../../state/commands/command.ts';
import { selectNodes } from '../../../state/photos/editing.ts';
import { currentPhoto } from '../../../state/photos/store.ts';
import { nodesInHand } from '../overlay/active-nodes.ts';
import { limitedBy } from '../overlay/tool-views.ts';
import { useTools } from '../../../state/tools.ts';

/** The part of a mask that is being painted, or else the first that is in hand. */
function maskInHand(): string | undefined {
  const [photo, { tool }] = [currentPhoto(), useTools.getState()];
  if (tool?.kind === 'brush') return tool.node;
  return photo && nodesInHand(photo).find(({ id }) => limitedBy(photo.document, id))?.id;
}

function isTinted(id: string | undefined): boolean {
  return useTools.getState().showsMask && currentPhoto()?.selection.join() === id;
}

export const showMask: Command = {
  id: 'show-mask',
  title: 'Tint the selected mask',
  menu: 'View',
  shortcut: 'O',
  enabled: () => maskInHand() !== undefined,
  checked: () => isTinted(maskInHand()),
  run() {
    const id = maskInHand();
    if (id === undefined) return;
    useTools.setState({ showsMask: !isTinted(id) });
    // Only a selected mask is tinted, and an adjustment's sliders leave the adjustment selected.
    selectNodes([id]);
  },
};
