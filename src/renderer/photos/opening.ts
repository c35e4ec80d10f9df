import type { OpenOutcome } from '../../core/api/files.ts';
import { dismissToast, showError, showToast } from '../controls/toast-store.ts';
import { host } from '../host/client.ts';
import { addPhoto, showPhoto } from './store.ts';

/** An opening that is quicker than this needs no message. */
const PATIENCE_MILLISECONDS = 400;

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

export async function openDropped(files: readonly File[]): Promise<void> {
  const key = crypto.randomUUID();
  const what = files.length === 1 ? `“${files[0]?.name}”` : `${files.length} files`;
  const announce = (): void => showToast({ kind: 'work', message: `Opening ${what}…` }, key);
  const timer = setTimeout(announce, PATIENCE_MILLISECONDS);
  await host.openDropped(files).then(acceptFiles, showError);
  clearTimeout(timer);
  dismissToast(key);
}
