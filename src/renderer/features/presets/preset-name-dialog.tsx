import type { ReactNode } from 'react';
import { presetOf } from '../../../core/editing/preset.ts';
import { NameDialog } from '../../base/controls/name-dialog.tsx';
import { showError, showToast } from '../../base/controls/toast-store.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { addPreset, renamePreset } from '../../state/presets/store.ts';
import { askForPresetName, useNaming } from './commands.ts';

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
