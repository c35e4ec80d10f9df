import { useCallback, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { Dialog } from '../../base/controls/dialog.tsx';
import { SearchList } from '../../base/controls/search-list.tsx';
import { search, type Searchable } from '../../base/search/search.ts';
import {
  isEnabled,
  MENUS,
  runCommand,
  titleOf,
  type Command,
} from '../../state/commands/command.ts';
import { keysOf } from '../../state/commands/keyboard.ts';
import { chooseResult, useSearchResults, type SearchResult } from '../filter-browser/index.ts';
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

interface Row extends Searchable {
  /** The menu that it is in, or the kind of thing that it is. */
  readonly place: string;
  /** Shown at the right: its shortcut, or the card that a slider is on. */
  readonly aside?: ReactNode;
  readonly choose: () => Promise<void>;
}

function rowOfCommand(command: Command): Row {
  return {
    title: command.title,
    label: titleOf(command),
    group: command.submenu ?? '',
    place: command.menu,
    aside: <kbd>{keysOf(command)}</kbd>,
    choose: () => runCommand(command),
  };
}

function rowOfResult(result: SearchResult): Row {
  return {
    ...result,
    place: result.kind,
    aside: result.kind === 'Slider' && <small>{result.group}</small>,
    choose: () => chooseResult(result),
  };
}

/** The commands, and in a search what the filter browser would find. A filter with a command is listed once. */
function rowsFor(query: string, results: readonly SearchResult[]): Row[] {
  const commands = allCommands()
    .filter((command) => command !== showPalette && isEnabled(command))
    .sort((a, b) => MENUS.indexOf(a.menu) - MENUS.indexOf(b.menu))
    .map(rowOfCommand);
  if (query.trim() === '') return commands;
  const unmatched = new Set(commands);
  const found = results.map(rowOfResult).map((row) => {
    const twin = [...unmatched].find(({ title }) => title.replace('…', '') === row.label);
    if (!twin) return row;
    unmatched.delete(twin);
    return { ...row, label: twin.label, choose: twin.choose };
  });
  return search(query, [...unmatched, ...found]);
}

/** Runs once the dialog has handed focus back, which would otherwise undo what the row selects. */
function closeAndChoose({ choose }: Row): void {
  flushSync(close);
  setTimeout(() => void choose());
}

function Rows(): ReactNode {
  const results = useSearchResults();
  return (
    <div className={styles.palette}>
      <SearchList
        label="Find a command"
        listLabel="Commands"
        placeholder="Find a command, slider, filter or look"
        nothing="Nothing goes by that name."
        find={useCallback((query: string) => rowsFor(query, results), [results])}
        rowOf={({ place, title, label = title, aside }) => (
          <>
            <small className={styles.place}>{place}</small>
            {label}
            {aside}
          </>
        )}
        onChoose={closeAndChoose}
      />
    </div>
  );
}

export function Palette(): ReactNode {
  if (!usePalette((state) => state.open)) return null;
  return (
    <Dialog bare title="Commands" onClose={close}>
      <Rows />
    </Dialog>
  );
}
