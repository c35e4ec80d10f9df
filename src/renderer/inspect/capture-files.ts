import { MAX_CAPTURE_BYTES } from '../../core/api/capture.ts';
import type { SavedCapture } from '../../core/api/capture.ts';
import { hasCode } from '../../core/api/reply.ts';
import { parseCapture } from '../../core/capture/parse.ts';
import { CAPTURE_EXTENSION } from '../../core/capture/schema.ts';
import type { Capture } from '../../core/capture/schema.ts';
import { TintypeError } from '../../core/errors.ts';
import { fileNameOf, folderNameOf, safeStemFor } from '../../core/file-names.ts';
import { dismissToast, showError, showToast } from '../controls/toast-store.ts';
import { host } from '../host/client.ts';
import { pickFiles } from '../host/pick-files.ts';
import { addCapture } from './store.ts';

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

export function saveCapture(capture: Capture): Promise<void> {
  return saveAs(capture.name, CAPTURE_EXTENSION, (file) => {
    const message = `Saving “${file.fileName}”…`;
    showToast({ kind: 'work', message });
    return host.call('capture.save', { capture, ...file }).finally(() => dismissToast(message));
  });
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
  for (const file of files) await readCapture(file).then(addCapture, showError);
}

export async function chooseCaptures(): Promise<void> {
  await openCaptures(await pickFiles([CAPTURE_EXTENSION]));
}
