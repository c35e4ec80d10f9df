import { History as HistoryIcon } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { IconButton } from '../../base/controls/button.tsx';
import { ListBox } from '../../base/controls/list-box.tsx';
import shared from '../../base/theme/shared.module.css';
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
  const undone = history.future.length;
  const rows = stepsOf(history)
    .reverse()
    .map(({ label }, row) => (
      <div key={row} className={styles.step} data-undone={row < undone} title={label}>
        <span className={shared.truncated}>{label}</span>
      </div>
    ));
  return (
    <ListBox
      label="Steps"
      rows={rows}
      selected={undone}
      onSelect={(row) => row === undone || travelHistory(undone - row)}
    />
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
