import { useEffect } from 'react';
import { create } from 'zustand';
import type { RecentFile } from '../../../core/api/session.ts';
import { showError } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { acceptFiles } from './opening.ts';

/** The photos that were shown last, newest first. The host keeps the list. */
export const useRecent = create<{ readonly files: readonly RecentFile[] }>(() => ({ files: [] }));

export function useRecentFiles(): readonly RecentFile[] {
  useEffect(() => void refreshRecent(), []);
  return useRecent(({ files }) => files);
}

export async function refreshRecent(): Promise<void> {
  // The list is a convenience: one that cannot be had now stays as it was.
  const files = await host.call('recent.list').catch(() => undefined);
  if (files) useRecent.setState({ files });
}

export async function openRecent(path: string): Promise<void> {
  await host.call('recent.open', { path }).then(acceptFiles).catch(showError);
  await refreshRecent();
}

export async function clearRecent(): Promise<void> {
  await host.call('recent.clear');
  await refreshRecent();
}
