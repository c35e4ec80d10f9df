import { closeFiles, selectedFiles, showPhoto, usePhotos } from '../../state/photos/store.ts';

/** Shows a photo, and selects all from the far end of the selection up to it. */
export function selectUpTo(id: string): void {
  const { ids, currentId } = usePhotos.getState();
  const selected = selectedFiles();
  const anchor = selected[0]?.id === currentId ? selected.at(-1) : selected[0];
  const ends = [ids.indexOf(anchor?.id ?? id), ids.indexOf(id)];
  showPhoto(id, ids.slice(Math.min(...ends), Math.max(...ends) + 1));
}

/** One photo always stays selected. */
export function toggleSelected(id: string): void {
  const { currentId = id } = usePhotos.getState();
  const selected = new Set(selectedFiles().map((photo) => photo.id));
  if (!selected.delete(id)) selected.add(id);
  const [first = id] = selected;
  showPhoto(selected.has(currentId) ? currentId : first, selected);
}

export function selectAll(): void {
  const { ids, currentId } = usePhotos.getState();
  if (currentId) showPhoto(currentId, ids);
}

interface Press {
  readonly key: string;
  readonly shiftKey: boolean;
  readonly metaKey: boolean;
  readonly ctrlKey: boolean;
}

/** Gives whether the key means anything in the filmstrip. */
export function pressKey({ key, shiftKey, metaKey, ctrlKey }: Press): boolean {
  const { ids, currentId } = usePhotos.getState();
  const index = ids.indexOf(currentId ?? '');
  const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: ids.length - 1 }[key];
  if (target !== undefined) {
    const id = ids[target];
    if (id) (shiftKey ? selectUpTo : showPhoto)(id);
  } else if (key === 'a' && (metaKey || ctrlKey)) selectAll();
  else if (key === 'Escape' && currentId) showPhoto(currentId);
  else if (key === 'Backspace' || key === 'Delete') closeFiles(selectedFiles().map(({ id }) => id));
  else return false;
  return true;
}
