import type { SharedPart } from '../core/api/session.ts';
import type { Context } from './context.ts';
import { FOLDERS, RECENT_FILE, SESSION_FILE, SETTINGS_FILE } from './storage/store-files.ts';

/** Tells the windows when what they all show has changed, whichever host changed it. */
export function announceSharedChanges({ host, store }: Context): void {
  const announce = (part: SharedPart): void =>
    host.emit({ name: 'session.changed', payload: { part } });

  store.watch(FOLDERS.presets, () => announce('presets'));
  store.watch('.', (names) => {
    if (names?.has(SESSION_FILE.name) ?? true) announce('open');
    if (names?.has(RECENT_FILE.name) ?? true) announce('recent');
    if (names?.has(SETTINGS_FILE.name) ?? true) announce('settings');
  });
}

/** The files that are open in any window of any host on this data folder. */
export async function pathsInUse({ grants, store }: Context): Promise<Set<string>> {
  const session = await store.read(SESSION_FILE).catch(() => undefined);
  return new Set([...(session?.paths ?? []), ...grants.unlisted]);
}
