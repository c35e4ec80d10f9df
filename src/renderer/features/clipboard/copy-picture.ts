import type { TintypeDocument } from '../../../core/document/schema.ts';
import { TintypeError } from '../../../core/errors.ts';
import { dismissToast, showToast } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { currentPhoto } from '../../state/photos/store.ts';

const TOAST = 'copy-picture';

/** A browser lets the clipboard be written only during a gesture, so it is given a promise. */
async function copyInBrowser(document: TintypeDocument): Promise<void> {
  const type = 'image/png';
  const picture = host
    .call('clipboard.render', { document })
    .then(({ png }) => new Blob([png], { type }));
  await navigator.clipboard.write([new ClipboardItem({ [type]: picture })]).catch(async () => {
    // If the render failed, that is the better explanation.
    await picture;
    throw new TintypeError('The browser did not let Tintype use the clipboard.');
  });
}

export async function copyCurrentPicture(): Promise<void> {
  const photo = currentPhoto();
  if (!photo) return;
  const { document, name } = photo;
  showToast({ kind: 'work', message: `Copying “${name}”…` }, TOAST);
  try {
    await (host.name === 'web'
      ? copyInBrowser(document)
      : host.call('clipboard.copy', { document }));
  } finally {
    dismissToast(TOAST);
  }
  showToast({ kind: 'success', message: `Copied “${name}” with its edits.` }, TOAST);
}
