import { History as HistoryIcon } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useEffect, useId } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { create } from 'zustand';
import { IconButton } from '../../base/controls/button.tsx';
import { CommandButton } from '../../state/commands/command-button.tsx';
import type { Command } from '../../state/commands/command.ts';
import { keysOf } from '../../state/commands/keyboard.ts';
import { travelHistory } from '../../state/photos/editing.ts';
import { stepsOf, type History } from '../../state/photos/history.ts';
import { hasPhoto, useCurrentPhoto } from '../../state/photos/store.ts';
import { revertToOriginal } from '../saving/index.ts';
import styles from './history.module.css';

const useShown = create<{ readonly open: boolean }>(() => ({ open: false }));

export const showHistory: Command = {
  id: 'history',
  title: 'History',
  menu: 'Edit',
  shortcut: 'Alt+CmdOrCtrl+Z',
  enabled: hasPhoto,
  run: () => useShown.setState(({ open }) => ({ open: !open })),
};

/** Newest first. Steps that were undone stay, dimmed, until an edit takes their place. */
function Steps({ history }: { readonly history: History }): ReactNode {
  const id = useId();
  const present = history.past.length;

  useEffect(() => {
    document.getElementById(`${id}-${present}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, present]);

  function onKeyDown(event: KeyboardEvent): void {
    const distance = { ArrowUp: 1, ArrowDown: -1, Home: history.future.length, End: -present }[
      event.key
    ];
    if (distance === undefined) return;
    event.preventDefault();
    travelHistory(distance);
  }

  const rows = stepsOf(history).map(({ label }, index) => (
    <div
      key={index}
      id={`${id}-${index}`}
      className={styles.step}
      role="option"
      aria-selected={index === present}
      data-undone={index > present}
      title={label}
      onClick={() => travelHistory(index - present)}
    >
      <span>{label}</span>
    </div>
  ));
  return (
    <div
      className={styles.steps}
      role="listbox"
      aria-label="Steps"
      aria-activedescendant={`${id}-${present}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      {rows.reverse()}
    </div>
  );
}

export function HistoryPopover(): ReactNode {
  const open = useShown((shown) => shown.open);
  const history = useCurrentPhoto((photo) => (open ? photo.history : undefined));
  return (
    <Popover.Root open={open} onOpenChange={(now) => useShown.setState({ open: now })}>
      <Popover.Trigger asChild>
        <IconButton icon={HistoryIcon} label="History" keys={keysOf(showHistory)} />
      </Popover.Trigger>
      <Popover.Portal>
        {/* Not a dialog, which would hold back the shortcuts, Undo among them. */}
        <Popover.Content
          className={styles.popover}
          role="region"
          aria-label="History"
          align="start"
          sideOffset={6}
          collisionPadding={8}
        >
          <h2>History</h2>
          {history && <Steps history={history} />}
          <div className={styles.foot}>
            <CommandButton command={revertToOriginal} variant="quiet" />
          </div>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
