import { mergeSettings, type MergedSetting } from '../../core/autosave/merge-settings.ts';
import type { Context, Handlers } from '../context.ts';
import { SETTINGS_FILE } from '../storage/store-files.ts';

export function settingsHandlers({ store }: Context): Handlers<'settings'> {
  return {
    'settings.read': async () => (await store.read(SETTINGS_FILE))?.settings ?? {},
    'settings.write': (change) =>
      store.update(SETTINGS_FILE, (stored) => ({ settings: { ...stored?.settings, ...change } })),

    async 'settings.change'({ key, from, to }) {
      let merged: MergedSetting = { value: to, renamed: [] };
      await store.update(SETTINGS_FILE, (stored) => {
        const settings = stored?.settings ?? {};
        merged = mergeSettings({ base: from, ours: to, theirs: settings[key] ?? from });
        return { settings: { ...settings, [key]: merged.value } };
      });
      return merged;
    },
  };
}
