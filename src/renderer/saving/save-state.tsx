import type { ReactNode } from 'react';
import { isDocumentName } from '../../core/file-names.ts';
import { isEdited, useCurrentPhoto } from '../photos/store.ts';
import type { Photo } from '../photos/store.ts';
import { useKeeping } from './keeping.ts';
import styles from './saving.module.css';

const STATES = {
  original: ['Original', 'This photo has no edits.'],
  saved: ['Saved', 'The document holds all of your edits.'],
  edited: ['Edited', 'Your edits are kept, and return whenever you open this photo.'],
  unkept: ['Edits not kept', 'Your latest edits will be lost unless you save them.'],
} as const;

function stateOf(photo: Photo, failing: boolean): keyof typeof STATES {
  if (isEdited(photo)) return failing ? 'unkept' : 'edited';
  return isDocumentName(photo.name) ? 'saved' : 'original';
}

export function SaveState(): ReactNode {
  const failing = useKeeping((keeping) => keeping.failing);
  const state = useCurrentPhoto((photo) => stateOf(photo, failing));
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
