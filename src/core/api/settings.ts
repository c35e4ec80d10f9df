import { z } from 'zod';
import type { MergedSetting } from '../autosave/merge-settings.ts';
import { exempt } from './access.ts';
import { takes } from './method.ts';

/** Each setting's owner checks its value on reading, so a damaged one costs only itself. */
export const settingsSchema = z.record(z.string(), z.unknown());
export type Settings = z.infer<typeof settingsSchema>;

const ONLY_STORED = 'A setting is only stored.';

/** Preferences, which are kept in the data folder and shared by both hosts. */
export const settingsMethods = {
  'settings.read': takes(z.undefined()).returns<Settings>(),
  /** Replaces the settings that it names, and keeps the rest. */
  'settings.write': takes(exempt(settingsSchema, ONLY_STORED)).returns<void>(),
  /** Makes the changes that lead `from` one value `to` another, and keeps those of other windows. */
  'settings.change': takes(
    exempt(z.strictObject({ key: z.string(), from: z.unknown(), to: z.unknown() }), ONLY_STORED),
  ).returns<MergedSetting>(),
};
