import { z } from 'zod';
import { settingsSchema, type Settings } from '../../core/api/settings.ts';
import type { Context, Handlers } from '../context.ts';
import type { StoreFile } from '../storage/data-store.ts';

const SETTINGS_FILE: StoreFile<{ settings: Settings }> = {
  name: 'settings.json',
  subject: 'your settings',
  format: 'tintype-settings',
  version: 1,
  schema: z.object({ settings: settingsSchema }),
};

export function settingsHandlers({ store }: Context): Handlers<'settings'> {
  return {
    'settings.read': async () => (await store.read(SETTINGS_FILE))?.settings ?? {},
    'settings.write': (change) =>
      store.update(SETTINGS_FILE, (stored) => ({ settings: { ...stored?.settings, ...change } })),
  };
}
