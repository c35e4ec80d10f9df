import type { Feature } from '../../state/commands/contributions.ts';
import { loadPresets } from '../../state/presets/store.ts';
import { importPresets, PresetNameDialog, savePreset } from './commands.tsx';

export { askForPresetName, exportPreset, importPresets, savePreset } from './commands.tsx';
export { MixStrength, Strength } from './strength.tsx';

export const presets: Feature = {
  commands: [savePreset, importPresets],

  dialogs: [PresetNameDialog],
  listeners: [loadPresets],
};
