import type { Feature } from '../../state/commands/contributions.ts';
import { loadPresets } from '../../state/presets/store.ts';
import { importPresets, savePreset } from './commands.ts';
import { PresetNameDialog } from './preset-name-dialog.tsx';

export { askForPresetName, exportPreset, importPresets, savePreset } from './commands.ts';
export { MixStrength, Strength } from './strength.tsx';

export const presets: Feature = {
  commands: [savePreset, importPresets],

  dialogs: [PresetNameDialog],
  listeners: [loadPresets],
};
