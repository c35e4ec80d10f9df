import type { Feature } from '../feature.ts';
import { importPresets, savePreset } from './commands.ts';
import { LooksSection } from './looks-section.tsx';
import { PresetNameDialog } from './preset-name-dialog.tsx';
import { PresetsSection } from './presets-section.tsx';
import { loadPresets } from './store.ts';

export const presets: Feature = {
  commands: [savePreset, importPresets],
  librarySections: [PresetsSection, LooksSection],
  dialogs: [PresetNameDialog],
  listeners: [loadPresets],
};
