import type { z } from 'zod';
import { create } from 'zustand';
import type { StoreApi, UseBoundStore } from 'zustand';
import { host } from '../host/client.ts';
import { createWriteBehind } from '../saving/write-behind.ts';

const restorers = new Map<string, (stored: unknown) => void>();

// A data folder that cannot be written is reported for the edits' sake, and once is enough.
const writes = createWriteBehind(() => undefined);

/**
 * A store that is kept in the data folder under `key`. Make it as its module loads. A stored value
 * that does not fit `schema` gives way to `defaults`.
 */
export function remembered<State extends object>(
  key: string,
  schema: z.ZodType<Partial<State>>,
  defaults: State,
): UseBoundStore<StoreApi<State>> {
  const store = create<State>(() => defaults);
  restorers.set(key, (stored) => {
    store.setState(schema.safeParse(stored).data ?? {});
    store.subscribe((state) =>
      writes.request(key, () => host.call('settings.write', { [key]: state })),
    );
  });
  return store;
}

/** Comes before the first render, so that nothing moves once it is on screen. */
export async function restoreSettings(): Promise<void> {
  const settings = await host.call('settings.read').catch(() => undefined);
  for (const [key, restore] of restorers) restore(settings?.[key]);
  window.addEventListener('pagehide', () => void writes.flush());
}
