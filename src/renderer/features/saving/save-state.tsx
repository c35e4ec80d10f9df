import type { ReactNode } from 'react';
import { isDocumentName } from '../../../core/file-names.ts';
import { isEdited, type Photo } from '../../state/photos/photo.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { useAutosave } from './autosave.ts';
import styles from './saving.module.css';

const STATES = {
  original: ['Original', 'This photo has no edits.'],
  saved: ['Saved', 'The document holds all of your edits.'],
  unsaved: ['New stack', 'It is kept until you save or discard it.'],
  edited: ['Edited', 'Your edits are kept, and return whenever you open this photo.'],
  keeping: ['Keeping…', 'Your latest edits are being written.'],
  unkept: ['Edits not kept', 'Your latest edits will be lost unless you save them.'],
} as const;

function stateOf(photo: Photo, failing: boolean, isSlow: boolean): keyof typeof STATES {
  if (isSlow && !failing) return 'keeping';
  if (isEdited(photo)) return failing ? 'unkept' : 'edited';
  if (photo.isUnsaved) return 'unsaved';
  return isDocumentName(photo.name) ? 'saved' : 'original';
}

export function SaveState(): ReactNode {
  const failing = useAutosave((keeping) => keeping.failing);
  const isSlow = useAutosave((keeping) => keeping.isSlow);
  const state = useCurrentPhoto((photo) => stateOf(photo, failing, isSlow));
  if (!state) return null;
  const [label, explanation] = STATES[state];
  return (
    <span>
      <span className={styles.state} data-state={state} title={explanation}>
        {label}
      </span>
    </span>
  );
}
