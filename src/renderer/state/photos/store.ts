import { create } from 'zustand';
import type { OpenedFile } from '../../../core/api/files.ts';
import { sameDocument } from '../../../core/document/same-document.ts';
import { isDocumentName } from '../../../core/file-names.ts';
import type { Size } from '../../../core/geometry.ts';
import { FIT } from './viewport.ts';
import type { Viewport } from './viewport.ts';
import type { History } from './history.ts';
import { workOf } from './work.ts';
import type { Work } from './work.ts';

export interface Photo extends Omit<OpenedFile, 'edited' | keyof Work>, Work {
  readonly id: string;
  /** Whether `info` is complete, which it becomes once the photo has been shown. */
  readonly described: boolean;
  /** The history as it was when the crop tool was taken up. Undo stops there, and Cancel returns there. */
  readonly beforeCrop?: History;
  /** Node ids. */
  readonly selection: readonly string[];
  readonly viewport: Viewport;
  /** Of the document's output, as last rendered. */
  readonly size: Size;
}

export interface PhotosState {
  readonly photos: readonly Photo[];
  readonly currentId?: string;
  /** The photos that are selected in the filmstrip besides the current one. */
  readonly alsoSelected?: ReadonlySet<string>;
}

export const usePhotos = create<PhotosState>(() => ({ photos: [] }));

export function currentPhoto(state: PhotosState = usePhotos.getState()): Photo | undefined {
  return state.photos.find(({ id }) => id === state.currentId);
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

export function updatePhoto(
  id: string | undefined,
  update: (photo: Photo) => Partial<Photo>,
): void {
  usePhotos.setState(({ photos }) => ({
    photos: photos.map((photo) => (photo.id === id ? { ...photo, ...update(photo) } : photo)),
  }));
}

export function updateCurrentPhoto(update: (photo: Photo) => Partial<Photo>): void {
  updatePhoto(usePhotos.getState().currentId, update);
}

export function showPhoto(id: string, alsoSelected?: Iterable<string>): void {
  usePhotos.setState({ currentId: id, alsoSelected: alsoSelected && new Set(alsoSelected) });
}

/** In the filmstrip's order, the current one among them. */
export function selectedPhotos(state: PhotosState = usePhotos.getState()): Photo[] {
  return state.photos.filter(({ id }) => id === state.currentId || state.alsoSelected?.has(id));
}

/** Whether the same photos are open, in the same order and from the same files. */
export function samePaths(a: readonly Photo[], b: readonly Photo[]): boolean {
  const isSame = ({ id, path }: Photo, index: number): boolean =>
    id === b[index]?.id && path === b[index].path;
  return a === b || (a.length === b.length && a.every(isSame));
}

export function isEdited({ document, saved }: Work): boolean {
  return !sameDocument(document, saved);
}

/** Gives the photo's id. */
export function addPhoto(file: OpenedFile, described: boolean = false): string {
  return addPhotos([file], described ? file : undefined).get(file.path)!.id;
}

/** A file that is already open keeps its edits. Gives all the open photos, by path. */
export function addPhotos(
  files: readonly OpenedFile[],
  described?: OpenedFile,
): ReadonlyMap<string, Photo> {
  let { currentId } = usePhotos.getState();
  const photos = new Map(usePhotos.getState().photos.map((photo) => [photo.path, photo]));
  let isChanged = false;
  for (const file of files) {
    const open = photos.get(file.path);
    if (open && !isOutdatedBy(file, open)) continue;
    const photo = photoOf(file, file === described);
    photos.set(file.path, photo);
    if (open && open.id === currentId) currentId = photo.id;
    isChanged = true;
  }
  if (isChanged) usePhotos.setState({ photos: [...photos.values()], currentId });
  return photos;
}

/** Its file now holds something else. A document's unsaved edits stay, and Save will ask. */
function isOutdatedBy(file: OpenedFile, photo: Photo): boolean {
  return file.fingerprint !== photo.fingerprint && !(isDocumentName(photo.name) && isEdited(photo));
}

function photoOf(file: OpenedFile, described: boolean): Photo {
  const { edited: _edited, ...facts } = file;
  return {
    ...facts,
    ...workOf(file),
    id: crypto.randomUUID(),
    described,
    selection: [],
    viewport: FIT,
    size: { width: file.info.width, height: file.info.height },
  };
}

/** If the current one goes, the next that stays is shown, or failing that the last. */
export function closePhotos(ids: readonly string[]): void {
  const closing = new Set(ids);
  usePhotos.setState(({ photos, currentId }) => {
    const staying = ({ id }: Photo): boolean => !closing.has(id);
    const index = photos.findIndex(({ id }) => id === currentId);
    const shown = photos.slice(index).find(staying) ?? photos.findLast(staying);
    return { photos: photos.filter(staying), currentId: shown?.id };
  });
}

/** Moves through the open photos, round from the last to the first. */
export function showNeighbor(direction: 1 | -1): void {
  const { photos, currentId } = usePhotos.getState();
  const index = photos.findIndex(({ id }) => id === currentId);
  const neighbor = photos.at((index + direction) % photos.length);
  if (neighbor) showPhoto(neighbor.id);
}
