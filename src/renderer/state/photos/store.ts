import { create } from 'zustand';
import type { OpenedFile } from '../../../core/api/files.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { isDocumentName } from '../../../core/file-names.ts';
import {
  isEdited,
  listingOf,
  photoOf,
  type ListedFile,
  type Photo,
  type UnshownFile,
} from './photo.ts';

export interface PhotosState {
  /** The list, in order. It is another array whenever a file joins it, leaves it or changes its path. */
  readonly ids: readonly string[];
  /** Each file of the list is in one of these two. It becomes a photo as it is first shown or edited. */
  readonly unshown: ReadonlyMap<string, UnshownFile>;
  readonly photos: ReadonlyMap<string, Photo>;
  readonly currentId?: string;
  /** The files that are selected in the filmstrip besides the current one. */
  readonly alsoSelected?: ReadonlySet<string>;
}

export const usePhotos = create<PhotosState>(() => ({
  ids: [],
  unshown: new Map(),
  photos: new Map(),
}));

export function findPhoto(
  id: string | undefined,
  { photos }: PhotosState = usePhotos.getState(),
): Photo | undefined {
  return photos.get(id ?? '');
}

export function currentPhoto(state: PhotosState = usePhotos.getState()): Photo | undefined {
  return findPhoto(state.currentId, state);
}

export function hasPhoto(): boolean {
  return currentPhoto() !== undefined;
}

/** Select as little as you need: the photo changes on every frame of a drag or a pan. */
export function useCurrentPhoto<Value>(select: (photo: Photo) => Value): Value | undefined {
  return usePhotos((state) => {
    const photo = currentPhoto(state);
    return photo && select(photo);
  });
}

export function findFile(id: string, { photos, unshown }: PhotosState): ListedFile | undefined {
  return photos.get(id) ?? unshown.get(id);
}

export function listedFiles(state: PhotosState = usePhotos.getState()): ListedFile[] {
  return state.ids.flatMap((id) => findFile(id, state) ?? []);
}

/** In the list's order, the current one among them. */
export function selectedFiles(state: PhotosState = usePhotos.getState()): ListedFile[] {
  const { ids, currentId, alsoSelected } = state;
  return ids
    .filter((id) => id === currentId || alsoSelected?.has(id))
    .flatMap((id) => findFile(id, state) ?? []);
}

/** Ids that are not in the list are passed over. */
function withPhotos(state: PhotosState, ids: Iterable<string>): PhotosState {
  const files = [...ids].flatMap((id) => state.unshown.get(id) ?? []);
  if (files.length === 0) return state;
  const [unshown, photos] = [new Map(state.unshown), new Map(state.photos)];
  for (const file of files) {
    unshown.delete(file.id);
    photos.set(file.id, photoOf(file));
  }
  return { ...state, unshown, photos };
}

/** Whatever is current is a photo. */
function showing(state: PhotosState, currentId: string | undefined): PhotosState {
  return withPhotos({ ...state, currentId }, [currentId ?? '']);
}

/** Makes photos of files without showing them. */
export function beginEditing(ids: readonly string[]): void {
  usePhotos.setState((state) => withPhotos(state, ids));
}

type Update = (photo: Photo) => Partial<Photo>;

export function updatePhotos(ids: readonly string[], update: Update): void {
  // Apart, so that listeners see each photo as it was before they see it changed.
  beginEditing(ids);
  usePhotos.setState((state) => {
    const photos = new Map(state.photos);
    let hasMoved = false;
    for (const photo of ids.flatMap((id) => photos.get(id) ?? [])) {
      const updated = { ...photo, ...update(photo) };
      photos.set(photo.id, updated);
      hasMoved ||= updated.path !== photo.path;
    }
    return { photos, ids: hasMoved ? [...state.ids] : state.ids };
  });
}

export function updatePhoto(id: string | undefined, update: Update): void {
  if (id !== undefined) updatePhotos([id], update);
}

export function updateCurrentPhoto(update: Update): void {
  updatePhoto(usePhotos.getState().currentId, update);
}

export function showPhoto(id: string, alsoSelected?: Iterable<string>): void {
  usePhotos.setState((state) =>
    showing({ ...state, alsoSelected: alsoSelected && new Set(alsoSelected) }, id),
  );
}

/** Moves through the list, round from the last to the first. */
export function showNeighbor(direction: 1 | -1): void {
  const { ids, currentId = '' } = usePhotos.getState();
  const neighbor = ids.at((ids.indexOf(currentId) + direction) % ids.length);
  if (neighbor) showPhoto(neighbor);
}

function withList(
  state: PhotosState,
  ids: readonly string[],
  added: readonly UnshownFile[] = [],
): PhotosState {
  const listed = new Set(ids);
  const unshown = [...state.unshown, ...added.map((file) => [file.id, file] as const)];
  return {
    ...state,
    ids,
    unshown: new Map(unshown.filter(([id]) => listed.has(id))),
    photos: new Map([...state.photos].filter(([id]) => listed.has(id))),
  };
}

/** Gives its id. */
export function addFile(file: OpenedFile): string {
  return addFiles([file]).get(file.path)!.id;
}

/** A file that is already in the list keeps its edits. Gives the whole list, by path. */
export function addFiles(
  files: readonly OpenedFile[],
  described?: OpenedFile,
): ReadonlyMap<string, ListedFile> {
  const state = usePhotos.getState();
  const list = new Map(listedFiles(state).map((file) => [file.path, file]));
  const added = files.flatMap((file) => {
    const listed = list.get(file.path);
    if (listed && !isOutdatedBy(file, listed)) return [];
    const listing = listingOf(file, file === described);
    list.set(file.path, listing);
    return listing;
  });
  if (added.length === 0) return list;
  const ids = [...list.values()].map(({ id }) => id);
  const current = list.get(currentPhoto(state)?.path ?? '');
  usePhotos.setState(showing(withList(state, ids, added), current?.id));
  return list;
}

/** Its file now holds something else. A document's unsaved edits stay, and Save will ask. */
function isOutdatedBy(file: OpenedFile, listed: ListedFile): boolean {
  return (
    file.fingerprint !== listed.fingerprint && !(isDocumentName(listed.name) && isEdited(listed))
  );
}

/** If the current one goes, the next that stays is shown, or failing that the last. */
export function closeFiles(closed: readonly string[]): void {
  const closing = new Set(closed);
  const stays = (id: string): boolean => !closing.has(id);
  usePhotos.setState((state) => {
    const { ids, currentId = '' } = state;
    const shown = ids.slice(ids.indexOf(currentId)).find(stays) ?? ids.findLast(stays);
    return showing(withList(state, ids.filter(stays)), shown);
  });
}

/** The document as of the last undo step, which a slider's drag leaves alone. */
export function useSettledDocument(): TintypeDocument | undefined {
  return useCurrentPhoto(({ history }) => history.present.document);
}
