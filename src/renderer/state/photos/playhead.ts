// Where a clip is. The document holds the time, so all that shows the photo follows; but moving it
// is no edit, and costs no undo step.

import { create } from 'zustand';
import { frameIndexAt } from '../../../core/clip.ts';
import { atTime, followsTime } from '../../../core/graph/clock.ts';
import { sameDocument } from '../../../core/document/same-document.ts';
import { clamp } from '../../../core/geometry.ts';
import type { ClipInfo } from '../../../core/picture-info.ts';
import { atTimeOf } from './editing.ts';
import { currentPhoto, updatePhoto, usePhotos } from './store.ts';
import type { Photo } from './store.ts';

/** How long the playhead stays still before thumbnails follow it. */
const REST_MILLISECONDS = 200;

export const usePlayback = create<{ readonly playing: boolean }>(() => ({ playing: false }));

let unsettled: { readonly id: string; readonly timer: ReturnType<typeof setTimeout> } | undefined;

export function clipOf(photo: Photo | undefined = currentPhoto()): ClipInfo | undefined {
  return photo?.info.clip && followsTime(photo.document) ? photo.info.clip : undefined;
}

/** Counted from 0. */
export function frameOf(photo: Photo | undefined = currentPhoto()): number {
  return frameIndexAt(photo?.info.clip?.times ?? [], photo?.document.time ?? 0);
}

/** Moves every step of the history to the time on show. */
function settle(): void {
  const id = unsettled?.id;
  clearTimeout(unsettled?.timer);
  unsettled = undefined;
  if (id === undefined) return;
  updatePhoto(id, (photo) => {
    const history = atTimeOf(photo, photo.history);
    const { document } = history.present;
    const isEditing = !sameDocument(photo.document, document);
    return { history, document: isEditing ? photo.document : document };
  });
}

function show(index: number): void {
  const photo = currentPhoto();
  const times = clipOf(photo)?.times;
  if (!photo || !times) return;
  if (unsettled?.id !== photo.id) settle();
  clearTimeout(unsettled?.timer);
  unsettled = { id: photo.id, timer: setTimeout(settle, REST_MILLISECONDS) };
  const time = times[clamp(index, 0, times.length - 1)]!;
  if (time === (photo.document.time ?? 0)) return;
  updatePhoto(photo.id, ({ document }) => ({ document: atTime(document, time) }));
}

export function goToFrame(index: number): void {
  pause();
  show(index);
}

let tick = 0;

export function pause(): void {
  cancelAnimationFrame(tick);
  usePlayback.setState({ playing: false });
}

/** Keeps to the clock, so the canvas skips the frames that it has no time for. */
export function play(): void {
  const [id, clip] = [usePhotos.getState().currentId, clipOf()];
  if (!clip) return;
  const { times, duration } = clip;
  const from = frameOf() < times.length - 1 ? times[frameOf()]! : 0;
  const started = performance.now();

  function advance(): void {
    if (usePhotos.getState().currentId !== id) return pause();
    const time = from + (performance.now() - started) / 1000;
    show(frameIndexAt(times, time));
    if (time >= duration) pause();
    else tick = requestAnimationFrame(advance);
  }
  usePlayback.setState({ playing: true });
  advance();
}
