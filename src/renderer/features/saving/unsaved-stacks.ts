import { useEffect } from 'react';
import { create } from 'zustand';
import type { UnsavedStack } from '../../../core/api/session.ts';
import { stemOf } from '../../../core/file-names.ts';
import type { Command } from '../../state/commands/command.ts';
import { dismissToast, showError, showToast } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';

interface UnsavedStacksState {
  readonly stacks: readonly UnsavedStack[];
  /** Whether their dialog is open. */
  readonly isChoosing: boolean;
}

export const useStackList = create<UnsavedStacksState>(() => ({ stacks: [], isChoosing: false }));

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

/** Asks nothing, since it can be undone from its message. */
export async function discardStack({ name, path }: UnsavedStack): Promise<void> {
  await setDiscarded(path, true);
  function run(): void {
    dismissToast(path);
    setDiscarded(path, false).catch(showError);
  }
  const message = `Discarded “${stemOf(name)}”.`;
  showToast({ kind: 'warning', message, action: { label: 'Undo', run } }, path);
}
