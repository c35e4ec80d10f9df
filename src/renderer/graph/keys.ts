import type { KeyboardEvent } from 'react';
import { isEnabled, runCommand } from '../commands/command.ts';
import { matchesShortcut } from '../commands/shortcut.ts';
import { selectNodes } from '../photos/editing.ts';
import { currentPhoto } from '../photos/store.ts';
import { GRAPH_COMMANDS } from './commands.ts';
import { nudgeNodes, selectedNodes } from './editing.ts';
import { drawnOf } from './folding.ts';
import { neighborOf, stepOf } from './hit-tests.ts';
import type { Direction } from './hit-tests.ts';

const NUDGE = 16;
const ARROWS: Readonly<Record<string, Direction>> = {
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ArrowUp: 'up',
  ArrowDown: 'down',
};

/** An arrow selects the next node that way. Shift adds it to the selection, and Option moves nodes. */
function onArrow({ altKey, shiftKey }: KeyboardEvent, direction: Direction): void {
  const photo = currentPhoto();
  if (!photo) return;
  const { document, selection } = photo;
  const [dx, dy] = stepOf(direction);
  if (altKey) return nudgeNodes(selectedNodes(), [dx * NUDGE, dy * NUDGE]);
  const active = selection.at(-1);
  const next =
    active === undefined ? drawnOf(document).nodes[0]?.id : neighborOf(document, active, direction);
  if (next === undefined) return;
  selectNodes(shiftKey ? [...selection.filter((id) => id !== next), next] : [next]);
}

function actionFor(event: KeyboardEvent): (() => unknown) | undefined {
  const pressed = (shortcut: string): boolean => matchesShortcut(shortcut, event);
  const command = GRAPH_COMMANDS.find((each) => each.keys.some(pressed) && isEnabled(each));
  const direction = ARROWS[event.key];
  if (command) return () => runCommand(command);
  if (direction && !event.metaKey && !event.ctrlKey) return () => onArrow(event, direction);
  return undefined;
}

/** Keys that it has no use for go on to the window's shortcuts. */
export function onGraphKey(event: KeyboardEvent): void {
  const action = event.target === event.currentTarget && actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
}
