import type { MenuModel } from '../../../core/api/menus.ts';
import type { Command } from '../../state/commands/command.ts';
import { contributionsByFeature } from '../../state/commands/contributions.ts';
import { open } from '../photos/index.tsx';
import { menusOf } from './menus.ts';
import { recentCommands } from './recent-commands.ts';

/** What the features contribute, with the recent files after Open. */
function commandsByFeature(): Command[][] {
  return contributionsByFeature('commands').map((commands) =>
    commands.flatMap((command) => (command === open ? [open, ...recentCommands()] : [command])),
  );
}

export function allCommands(): Command[] {
  return commandsByFeature().flat();
}

export function findCommand(id: string): Command | undefined {
  return allCommands().find((command) => command.id === id);
}

export function currentMenus(): MenuModel[] {
  return menusOf(commandsByFeature());
}
