import { MAX_CAPTURE_BYTES, type SavedCapture } from '../../../core/api/capture.ts';
import { hasCode } from '../../../core/api/reply.ts';
import { parseCapture } from '../../../core/capture/parse.ts';
import { CAPTURE_EXTENSION, type Capture } from '../../../core/capture/schema.ts';
import { TintypeError } from '../../../core/errors.ts';
import { fileNameOf, folderNameOf, safeStemFor } from '../../../core/file-names.ts';
import { dismissToast, showError, showToast } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { pickFiles } from '../../base/host/pick-files.ts';
import {
  addCapture,
  MAX_CAPTURES,
  titleOf,
  updateCapture,
  type NewCapture,
  type OpenCapture,
} from './store.ts';

type Write = (file: { fileName: string; force: boolean }) => Promise<SavedCapture>;

/** Reports the outcome, and offers to replace a file that is in the way. */
export async function saveAs(
  name: string,
  extension: string,
  write: Write,
  force = false,
): Promise<void> {
  const fileName = (safeStemFor(name.trim()) || 'Capture') + extension;
  const key = `save ${fileName}`;
  dismissToast(key);
  try {
    const { path } = await write({ fileName, force });
    const message = `Saved “${fileNameOf(path)}” to ${folderNameOf(path)}.`;
    showToast({ kind: 'success', message }, key);
  } catch (error) {
    if (hasCode(error, 'file-exists')) {
      const action = { label: 'Replace', run: () => void saveAs(name, extension, write, true) };
      showToast({ kind: 'warning', message: `“${fileName}” already exists.`, action }, key);
    } else if (!hasCode(error, 'cancelled')) {
      showError(error);
    }
  }
}

export function saveCapture({ id, capture }: OpenCapture): Promise<void> {
  return saveAs(capture.name, CAPTURE_EXTENSION, async (file) => {
    const message = `Saving “${file.fileName}”…`;
    showToast({ kind: 'work', message });
    try {
      const written = await host.call('capture.save', { capture, ...file });
      updateCapture(id, { saved: true });
      return written;
    } finally {
      dismissToast(message);
    }
  });
}

/** Says which capture made room for it. One that was never saved still can be, from that message. */
export function showCapture(added: NewCapture): void {
  const closed = addCapture(added);
  if (!closed) return;
  const message = `Closed “${titleOf(closed)}”, since Inspect holds ${MAX_CAPTURES} captures.`;
  const action = { label: 'Save it…', run: () => void saveCapture(closed) };
  if (closed.saved) showToast({ kind: 'success', message });
  else showToast({ kind: 'warning', message, action }, 'closed capture');
}

export function isCaptureFile({ name }: File): boolean {
  return name.toLowerCase().endsWith(CAPTURE_EXTENSION);
}

async function readCapture(file: File): Promise<Capture> {
  if (file.size > MAX_CAPTURE_BYTES) {
    throw new TintypeError(
      `Cannot open "${file.name}": it is larger than ${MAX_CAPTURE_BYTES / 1e6} MB.`,
    );
  }
  return parseCapture(await file.text(), file.name);
}

export async function openCaptures(files: readonly File[]): Promise<void> {
  for (const file of files)
    await readCapture(file).then((capture) => showCapture({ capture, saved: true }), showError);
}

export async function chooseCaptures(): Promise<void> {
  await openCaptures(await pickFiles([CAPTURE_EXTENSION]));
}
