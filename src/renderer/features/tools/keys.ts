import { runCommand } from '../../state/commands/command.ts';
import { isUnusedEscape } from '../../base/controls/escape.ts';
import { cancelGesture, isMidGesture, selectNodes } from '../../state/photos/editing.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { putBrushAway } from './brush/commands.ts';
import { cancelCrop, cropTool } from './crop/commands.ts';
import { putToolDown, showEveryBand, useTools } from '../../state/tools.ts';

/** One thing at a time: the last to have been taken up. */
function letGo(): void {
  const { tool, isolated } = useTools.getState();
  const photo = currentPhoto();
  if (photo && isMidGesture(photo)) cancelGesture();
  else if (tool?.kind === 'crop') cancelCrop();
  else if (tool?.kind === 'brush') putBrushAway();
  else if (tool) putToolDown();
  else if (isolated !== undefined) showEveryBand(isolated);
  else selectNodes([]);
}

/** Escape lets go, and Return keeps a crop or corners. */
export function listenForToolKeys(): void {
  window.addEventListener('keydown', (event) => {
    const within = (selector: string): boolean =>
      event.target instanceof Element && event.target.closest(selector) !== null;
    if (within('[role="menu"], [role="dialog"], input, textarea, select')) return;
    if (isUnusedEscape(event)) return letGo();
    if (event.key !== 'Enter' || within('button:not([data-role])')) return;
    const { tool } = useTools.getState();
    if (tool?.kind === 'crop') void runCommand(cropTool);
    else if (tool?.kind === 'corners') putToolDown();
  });
}
