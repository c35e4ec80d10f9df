import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Preset } from '../../../core/api/presets.ts';
import { presetOf } from '../../../core/editing/preset.ts';
import { isDocumentName } from '../../../core/file-names.ts';
import { NameDialog } from '../../base/controls/name-dialog.tsx';
import { showError, showToast } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import type { Command } from '../../state/commands/command.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { addPreset, importPreset, renamePreset } from '../../state/presets/store.ts';
import { writeNewDocument } from '../saving/index.ts';

/** What the name dialog is naming. */
const useNaming = create<{ readonly subject?: Preset | 'new' }>(() => ({}));

export function askForPresetName(subject: Preset | 'new' | undefined): void {
  useNaming.setState({ subject });
}

export const savePreset: Command = {
  id: 'save-preset',
  title: 'Save edits as a preset…',
  menu: 'Adjust',
  enabled: () => currentPhoto()?.missing.length === 0,
  run: () => askForPresetName('new'),
};

/** A photo's own document will do too. Pictures are opened only as the masks that presets need. */
export const importPresets: Command = {
  id: 'import-presets',
  title: 'Import presets…',
  menu: 'Adjust',
  async run() {
    const outcomes = await host.chooseAndOpen();
    const documents = outcomes.filter(({ name }) => isDocumentName(name));
    if (outcomes.length > 0 && documents.length === 0) showError('A preset is a .tintype file.');
    for (const file of documents) {
      const preset =
        'error' in file
          ? file.preset
          : file.missing.length === 0 && presetOf(file.document, file.info);
      if (preset) await importPreset(preset, file.name).catch(showError);
      else
        showError(
          'error' in file
            ? file.error
            : `Cannot import "${file.name}": open it and locate its photo first.`,
        );
    }
  },
};

export function exportPreset({ name, document }: Preset): Promise<void> {
  return writeNewDocument({ document, stem: name });
}

async function saveEditsAs(name: string): Promise<void> {
  const photo = currentPhoto();
  if (!photo) return;
  await addPreset(name, presetOf(photo.document, photo.info));
  showToast({ kind: 'success', message: `Added “${name}” to your presets.` });
}

export function PresetNameDialog(): ReactNode {
  const subject = useNaming((naming) => naming.subject);
  if (!subject) return null;
  const close = (): void => askForPresetName(undefined);
  const wording =
    subject === 'new'
      ? {
          title: 'New preset',
          note: 'It holds all of this photo’s edits except its crop, rotation and size.',
          initial: '',
          action: 'Save',
        }
      : { title: 'Rename preset', initial: subject.name, action: 'Rename' };
  return (
    <NameDialog
      {...wording}
      onClose={close}
      onName={(name) => {
        close();
        (subject === 'new' ? saveEditsAs(name) : renamePreset(subject, name)).catch(showError);
      }}
    />
  );
}
