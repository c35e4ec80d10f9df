import type { ReactNode } from 'react';
import { outdatedNodes } from '../../../core/editing/update-process.ts';
import { labelOf } from '../../../core/graph/graph.ts';
import { Button } from '../../base/controls/button.tsx';
import type { Photo } from '../../state/photos/photo.ts';
import { currentPhoto, useCurrentPhoto } from '../../state/photos/store.ts';
import { UPDATE_TITLE, updateFiles } from './commands.ts';
import styles from './process.module.css';

const MOST_NAMES = 3;
const LIST = new Intl.ListFormat('en-GB');

/** From the last finished step, so that the notice does not move a slider in the middle of a drag. */
function outdatedNames({ history }: Photo): string {
  const names = [...new Set(outdatedNodes(history.present.document).map(labelOf))];
  if (names.length <= MOST_NAMES) return LIST.format(names);
  const shown = names.slice(0, MOST_NAMES - 1);
  return LIST.format([...shown, `${names.length - shown.length} more`]);
}

function updateCurrentPhoto(): void {
  const photo = currentPhoto();
  if (photo) updateFiles([photo]);
}

export function ProcessNotice(): ReactNode {
  const names = useCurrentPhoto(outdatedNames);
  if (!names) return null;
  return (
    <div className={styles.notice} role="group" aria-label="Earlier process">
      <p>Edited with an earlier process: {names}. The look stays until you update.</p>
      <Button onClick={updateCurrentPhoto}>{UPDATE_TITLE}</Button>
    </div>
  );
}
