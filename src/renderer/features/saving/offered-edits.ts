// Edits that Tintype cannot be sure are meant for a picture are offered, and never just applied.

import { dismissToast, showToast } from '../../base/controls/toast-store.ts';
import { actingOn, type Command } from '../../state/commands/command.ts';
import { commitEdit } from '../../state/photos/editing.ts';
import { isEdited, type Photo } from '../../state/photos/photo.ts';
import { currentPhoto, usePhotos } from '../../state/photos/store.ts';
import { EARLIER_EDITS } from '../../state/photos/work.ts';

const TOAST = 'offered-edits';

export const takeOffer: Command = {
  id: 'use-earlier-edits',
  title: 'Use earlier edits',
  menu: 'File',
  detail() {
    const copy = currentPhoto()?.offer?.copy;
    return copy && `of “${copy}”`;
  },
  ...actingOn(
    () => currentPhoto()?.offer,
    (offer) => commitEdit(EARLIER_EDITS, () => offer.document),
  ),
};

function announce({ name, offer }: Photo): void {
  const action = { label: 'Use those edits', run: () => void takeOffer.run() };
  if (offer?.copy) {
    const message = `You have edited a copy of this picture, “${offer.copy}”.`;
    showToast({ kind: 'success', message, action }, TOAST);
  } else {
    const message = `“${name}” is not the picture that you edited under this name, so it opens without edits.`;
    showToast({ kind: 'warning', message, action }, TOAST);
  }
}

/** Once for each photo, as it is first shown. */
export function offerEdits(): void {
  const told = new Set<string>();
  let showing: string | undefined;
  usePhotos.subscribe(() => {
    const photo = currentPhoto();
    const wanted = photo?.offer && !isEdited(photo) ? photo.id : undefined;
    if (wanted === showing) return;
    showing = wanted;
    dismissToast(TOAST);
    if (!photo || !wanted || told.has(wanted)) return;
    told.add(wanted);
    announce(photo);
  });
}
