import { create } from 'zustand';
import type { OpenedFile } from '../../core/api/files.ts';
import { withEverydayFilters } from '../../core/document/edit-adjustments.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import type { Size } from '../../core/geometry.ts';
import { FIT } from '../canvas/viewport.ts';
import type { Viewport } from '../canvas/viewport.ts';
import { startHistory } from './history.ts';
import type { History } from './history.ts';

export interface Photo extends Omit<OpenedFile, 'document'> {
  readonly id: string;
  /** What is on screen. During a gesture it runs ahead of `history.present`. */
  readonly document: TintypeDocument;
  readonly history: History;
  /** Node ids. */
  readonly selection: readonly string[];
  readonly viewport: Viewport;
  /** Of the document's output, as last rendered. */
  readonly size: Size;
}

export interface PhotosState {
  readonly photos: readonly Photo[];
  readonly currentId?: string;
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

export function showPhoto(id: string): void {
  usePhotos.setState({ currentId: id });
}

/** Gives the photo's id. A file that is already open keeps its edits. */
export function addPhoto(file: OpenedFile): string {
  const { photos } = usePhotos.getState();
  const open = photos.find(({ path }) => path === file.path);
  if (open) return open.id;
  const document = withEverydayFilters(file.document);
  const photo: Photo = {
    ...file,
    id: crypto.randomUUID(),
    document,
    history: startHistory({ label: 'Open', document }),
    selection: [],
    viewport: FIT,
    size: { width: file.info.width, height: file.info.height },
  };
  usePhotos.setState({ photos: [...photos, photo] });
  return photo.id;
}

/** Moves through the open photos, round from the last to the first. */
export function showNeighbor(direction: 1 | -1): void {
  const { photos, currentId } = usePhotos.getState();
  const index = photos.findIndex(({ id }) => id === currentId);
  const neighbor = photos.at((index + direction) % photos.length);
  if (neighbor) showPhoto(neighbor.id);
}
