import { Command as List } from 'cmdk';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { Dialog } from '../controls/dialog.tsx';
import { MENUS, isEnabled, runCommand, titleOf } from './command.ts';
import type { Command } from './command.ts';
import { keysOf } from './keyboard.ts';
import styles from './palette.module.css';
import { allCommands } from './registry.ts';

const usePalette = create(() => ({ open: false }));
const close = (): void => usePalette.setState({ open: false });

export const showPalette: Command = {
  id: 'palette',
  title: 'Find a command…',
  menu: 'View',
  shortcut: 'CmdOrCtrl+K',
  run: () => usePalette.setState({ open: true }),
};

/** Runs once the dialog has handed focus back, which would otherwise undo what the command selects. */
function choose(command: Command): void {
  flushSync(close);
  setTimeout(() => void runCommand(command));
}

export function Palette(): ReactNode {
  if (!usePalette((state) => state.open)) return null;
  const offered = allCommands()
    .filter((command) => command !== showPalette && isEnabled(command))
    .sort((a, b) => MENUS.indexOf(a.menu) - MENUS.indexOf(b.menu));
  return (
    <Dialog bare title="Commands" onClose={close}>
      <List loop label="Find a command">
        <List.Input className={styles.input} placeholder="Find a command" />
        <List.List className={styles.list} label="Commands">
          <List.Empty className={styles.empty}>No command has that name.</List.Empty>
          {offered.map((command) => (
            <List.Item
              key={command.id}
              className={styles.item}
              value={titleOf(command)}
              onSelect={() => choose(command)}
            >
              <span className={styles.menu}>{command.menu}</span>
              {titleOf(command)}
              <kbd>{keysOf(command)}</kbd>
            </List.Item>
          ))}
        </List.List>
      </List>
    </Dialog>
  );
}
