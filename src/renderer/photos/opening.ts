import type { OpenOutcome } from '../../core/api/files.ts';
import { showError, showToast } from '../controls/toast-store.ts';
import { addPhoto, showPhoto } from './store.ts';

/** Shows the first file that opened. Those that did not get a message and change nothing. */
export function acceptFiles(outcomes: readonly OpenOutcome[]): void {
  const ids: string[] = [];
  for (const outcome of outcomes) {
    if ('error' in outcome) {
      showError(outcome.error);
      continue;
    }
    ids.push(addPhoto(outcome));
    for (const message of outcome.info.warnings) showToast({ kind: 'warning', message });
  }
  if (ids[0] !== undefined) showPhoto(ids[0]);
}
