import type { z } from 'zod';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { Settings } from '../../../core/api/settings.ts';
import { sameJson } from '../../../core/document/same-document.ts';
import { mergeSettings } from '../../../core/autosave/merge-settings.ts';
import { showToast } from '../controls/toast-store.ts';
import { host } from '../host/client.ts';
import { createWriteBehind, flushOnLeaving } from './write-behind.ts';

interface Options {
  /** Its changes are kept for the next window, but those of other windows do not show in this one. */
  readonly isPerWindow?: boolean;
}

interface Setting {
  restore(stored: unknown): void;
  /** Gives what takes in a stored value that is asked for now. */
  expect(): (stored: unknown) => void;
}

const settings = new Map<string, Setting>();

// A data folder that cannot be written is reported for the edits' sake, and once is enough.
const writes = createWriteBehind(() => undefined);

/**
 * A store that is kept in the data folder under `key`, and follows other windows. Make it as its
 * module loads. A stored value that does not fit `schema` gives way to `defaults`. Only changes are
 * sent, so that no window undoes another's: see `mergeSettings`.
 */
export function remembered<State extends object>(
  key: string,
  schema: z.ZodType<Partial<State>>,
  defaults: State,
  { isPerWindow = false }: Options = {},
): UseBoundStore<StoreApi<State>> {
  const store = create<State>(() => defaults);
  /** The state whose changes have all been sent. Absent while what is stored does not fit. */
  let sent: State | undefined;
  let sending = 0;

  /** Puts the stored value under whatever has changed here since `sent`. */
  function follow(stored: unknown): void {
    const { data } = schema.safeParse(stored);
    if (!data || isPerWindow) return;
    const [base, ours, theirs] = [sent ?? defaults, store.getState(), { ...defaults, ...data }];
    const { value } = mergeSettings({ base, ours, theirs });
    sent = theirs;
    if (!sameJson(value, ours)) store.setState(value as State, true);
  }

  async function write(): Promise<void> {
    const [from, to] = [sent, store.getState()];
    if (sameJson(from, to)) return;
    sent = to;
    sending++;
    try {
      if (!from) return await host.call('settings.write', { [key]: to });
      const { value, renamed } = await host.call('settings.change', { key, from, to });
      if (sent === to) follow(value);
      for (const names of renamed) {
        const message = `Another window saved a different “${names.from}”, so this one is now “${names.to}”.`;
        showToast({ kind: 'warning', message });
      }
    } catch (error) {
      sent = from;
      throw error;
    } finally {
      sending--;
    }
  }

  settings.set(key, {
    restore(stored) {
      const { data } = schema.safeParse(stored);
      store.setState(data ?? {});
      if (data || stored === undefined) sent = store.getState();
      store.subscribe(() => writes.request(key, write));
    },

    expect() {
      // What is read around a write of ours may be from before it, and that write's reply is later.
      const [before, wasIdle] = [sent, sending === 0];
      return (stored) => {
        if (wasIdle && sent === before && sameJson(sent, store.getState())) follow(stored);
      };
    },
  });
  return store;
}

function readSettings(): Promise<Settings | undefined> {
  return host.call('settings.read').catch(() => undefined);
}

async function followSettings(): Promise<void> {
  const expecting = [...settings].map(([key, { expect }]) => [key, expect()] as const);
  const stored = await readSettings();
  for (const [key, take] of expecting) take(stored?.[key]);
}

/** Comes before the first render, so that nothing moves once it is on screen. */
export async function restoreSettings(): Promise<void> {
  const stored = await readSettings();
  for (const [key, { restore }] of settings) restore(stored?.[key]);
  let following = Promise.resolve();
  host.on('session.changed', ({ part }) => {
    if (part === 'settings') following = following.then(followSettings);
  });
  flushOnLeaving(writes);
}
