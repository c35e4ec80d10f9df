import { Layers, Trash2 } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { create } from 'zustand';
import type { UnsavedStack } from '../../../core/api/session.ts';
import { stemOf } from '../../../core/file-names.ts';
import { Button, IconButton } from '../../base/controls/button.tsx';
import { Dialog, DialogActions } from '../../base/controls/dialog.tsx';
import { showError, showUndoable } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import type { Command } from '../../state/commands/command.ts';
import { openRecent } from '../../state/opening/recent-files.ts';
import styles from './saving.module.css';
import shared from '../../base/theme/shared.module.css';

interface UnsavedStacksState {
  readonly stacks: readonly UnsavedStack[];
  /** Whether their dialog is open. */
  readonly isChoosing: boolean;
}

const useStackList = create<UnsavedStacksState>(() => ({ stacks: [], isChoosing: false }));

async function refreshStacks(): Promise<void> {
  useStackList.setState({ stacks: await host.call('recent.stacks') });
}

export function useUnsavedStacks(): readonly UnsavedStack[] {
  // The command says why, if they cannot be listed.
  useEffect(() => void refreshStacks().catch(() => undefined), []);
  return useStackList(({ stacks }) => stacks);
}

export const openUnsavedStack: Command = {
  id: 'open-unsaved-stack',
  title: 'Open an unsaved stack…',
  menu: 'File',
  async run() {
    await refreshStacks();
    useStackList.setState({ isChoosing: true });
  },
};

async function setDiscarded(path: string, isDiscarded: boolean): Promise<void> {
  await host.call('recent.discardStack', { path, isDiscarded });
  await refreshStacks();
}

export async function discardStack({ name, path }: UnsavedStack): Promise<void> {
  await setDiscarded(path, true);
  showUndoable(`Discarded “${stemOf(name)}”.`, () => setDiscarded(path, false), path);
}

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function close(): void {
  useStackList.setState({ isChoosing: false });
}

function Row({ stack }: { readonly stack: UnsavedStack }): ReactNode {
  const { name, path, frames, time } = stack;

  function open(): void {
    close();
    void openRecent(path);
  }

  return (
    <li>
      <button type="button" className={styles.stack} onClick={open}>
        <Layers />
        <span className={shared.truncated}>{stemOf(name)}</span>
        <small>
          {frames} frames · {WHEN.format(time)}
        </small>
      </button>
      <IconButton
        icon={Trash2}
        label={`Discard “${stemOf(name)}”`}
        onClick={() => discardStack(stack).catch(showError)}
      />
    </li>
  );
}

export function UnsavedStacksDialog(): ReactNode {
  const { stacks, isChoosing } = useStackList();
  if (!isChoosing) return null;
  return (
    <Dialog title="Unsaved stacks" onClose={close}>
      <p>A stack stays here, with its edits, until you save it as a document or discard it.</p>
      {stacks.length === 0 ? (
        <p>There are none now.</p>
      ) : (
        <ul className={styles.stacks}>
          {stacks.map((stack) => (
            <Row key={stack.path} stack={stack} />
          ))}
        </ul>
      )}
      <DialogActions>
        <Button onClick={close}>Close</Button>
      </DialogActions>
    </Dialog>
  );
}
