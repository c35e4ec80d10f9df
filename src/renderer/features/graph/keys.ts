import type { KeyboardEvent } from 'react';
import { isEnabled, runCommand } from '../../state/commands/command.ts';
import { matchesShortcut } from '../../state/commands/shortcut.ts';
import { selectNodes } from '../../state/photos/editing.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { GRAPH_COMMANDS } from './commands.ts';
import type { GraphCommand } from './commands.ts';
import { nudgeNodes, selectedNodes } from './editing.ts';
import { drawnOf } from './folding.ts';
import { neighborOf, stepOf } from './hit-tests.ts';
import type { Direction } from './hit-tests.ts';
import { layoutOf } from './layout.ts';

export const NUDGE = 16;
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
    active === undefined
      ? drawnOf(document).nodes[0]?.id
      : neighborOf(layoutOf(document), active, direction);
  if (next === undefined) return;
  selectNodes(shiftKey ? [...selection.filter((id) => id !== next), next] : [next]);
}

/** Keys that a graph has no use for go on to the window's shortcuts. */
export function handleGraphKey(
  event: KeyboardEvent,
  commands: readonly GraphCommand[],
  move: typeof onArrow,
): void {
  if (event.target !== event.currentTarget) return;
  const pressed = (shortcut: string): boolean => matchesShortcut(shortcut, event);
  const command = commands.find((each) => each.keys.some(pressed) && isEnabled(each));
  const direction = ARROWS[event.key];
  if (command) void runCommand(command);
  else if (direction && !event.metaKey && !event.ctrlKey) move(event, direction);
  else return;
  event.preventDefault();
}

export function onGraphKey(event: KeyboardEvent): void {
  handleGraphKey(event, GRAPH_COMMANDS, onArrow);
}
