import type { RecentFile } from '../../../core/api/session.ts';
import { fileNameOf } from '../../../core/file-names.ts';
import { host } from '../../base/host/client.ts';
import { clearRecent, openRecent, useRecent } from '../../state/opening/recent-files.ts';
import type { Command } from '../../state/commands/command.ts';
import type { MenuModel } from '../../../core/api/menus.ts';
import { contributionsByFeature } from '../../state/commands/contributions.ts';
import { open } from '../photos/index.tsx';
import { menusOf } from './menus.ts';

const PLACE = { menu: 'File', submenu: 'Open recent' } as const;

const forgetRecent: Command = {
  ...PLACE,
  id: 'clear-recent',
  title: 'Clear recent files',
  enabled: () => useRecent.getState().files.length > 0,
  run: async () => void (await Promise.all([clearRecent(), host.call('desktop.clearRecent')])),
};

/** Files of one name are told apart by their folders. */
function titleAmong(files: readonly RecentFile[], { name, folder }: RecentFile): string {
  const isShared = files.filter((file) => file.name === name).length > 1;
  return isShared && folder ? `${name} – ${fileNameOf(folder)}` : name;
}

function recentCommands(): Command[] {
  const { files } = useRecent.getState();
  const openers = files.map((file) => ({
    ...PLACE,
    id: `open-recent:${file.path}`,
    title: titleAmong(files, file),
    isName: true,
    run: () => openRecent(file.path),
  }));
  return [...openers, forgetRecent];
}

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
