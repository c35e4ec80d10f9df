// Where a clip is. The document holds the time, so all that shows the photo follows; but moving it
// is no edit, and costs no undo step.

import { create } from 'zustand';
import { frameIndexAt } from '../../../core/clip.ts';
import { sameDocument } from '../../../core/document/same-document.ts';
import { clamp } from '../../../core/geometry.ts';
import { atTime, followsTime } from '../../../core/graph/clock.ts';
import type { ClipInfo } from '../../../core/picture-info.ts';
import { atTimeOf } from './editing.ts';
import type { Photo } from './photo.ts';
import { currentPhoto, updatePhoto, usePhotos } from './store.ts';

/** How long the playhead stays still before thumbnails follow it. */
const REST_MILLISECONDS = 200;

interface Playback {
  /** The animation frame that is asked for, while the clip plays. */
  readonly tick?: number;
  /** The photo whose history has yet to follow its playhead. */
  readonly unsettled?: { readonly id: string; readonly timer: ReturnType<typeof setTimeout> };
}

export const usePlayback = create<Playback>(() => ({}));

export function isPlaying({ tick }: Playback = usePlayback.getState()): boolean {
  return tick !== undefined;
}

export function clipOf(photo: Photo | undefined = currentPhoto()): ClipInfo | undefined {
  return photo?.info.clip && followsTime(photo.document) ? photo.info.clip : undefined;
}

/** Counted from 0. */
export function frameOf(photo: Photo | undefined = currentPhoto()): number {
  return frameIndexAt(photo?.info.clip?.times ?? [], photo?.document.time ?? 0);
}

/** Moves every step of the history to the time on show. */
function settle(): void {
  const { id, timer } = usePlayback.getState().unsettled ?? {};
  clearTimeout(timer);
  usePlayback.setState({ unsettled: undefined });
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
  const { unsettled } = usePlayback.getState();
  if (unsettled?.id !== photo.id) settle();
  clearTimeout(unsettled?.timer);
  usePlayback.setState({
    unsettled: { id: photo.id, timer: setTimeout(settle, REST_MILLISECONDS) },
  });
  const time = times[clamp(index, 0, times.length - 1)]!;
  if (time === (photo.document.time ?? 0)) return;
  updatePhoto(photo.id, ({ document }) => ({ document: atTime(document, time) }));
}

export function goToFrame(index: number): void {
  pause();
  show(index);
}

export function pause(): void {
  cancelAnimationFrame(usePlayback.getState().tick ?? 0);
  usePlayback.setState({ tick: undefined });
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
    else usePlayback.setState({ tick: requestAnimationFrame(advance) });
  }

  advance();
}
