import type { Feature } from '../../state/commands/contributions.ts';
import { importPresets, savePreset } from './commands.ts';
import { LooksSection } from '../filter-browser/looks-section.tsx';
import { PresetNameDialog } from './preset-name-dialog.tsx';
import { PresetsSection } from '../filter-browser/presets-section.tsx';
import { loadPresets } from '../../state/presets/store.ts';

export const presets: Feature = {
  commands: [savePreset, importPresets],
  librarySections: [PresetsSection, LooksSection],
  dialogs: [PresetNameDialog],
  listeners: [loadPresets],
};
