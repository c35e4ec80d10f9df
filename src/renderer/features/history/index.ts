import type { Feature } from '../../state/commands/contributions.ts';
import { copyEdits, pasteEdits } from './copy-edits.ts';
import { HistoryPopover, showHistory } from './history-popover.tsx';

export { copyEdits, pasteEdits } from './copy-edits.ts';

export const history: Feature = {
  commands: [showHistory, copyEdits, pasteEdits],
  toolbarItems: [HistoryPopover],
};
