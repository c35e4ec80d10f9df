// The long work on the current photo's stacks: aligning, the quick preview, then the full result.
// The canvas never waits for any of it, but shows the best that is ready.

import { hasCode } from '../../../core/api/reply.ts';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { withAlignmentsOf, withSuggestedMode } from '../../../core/editing/edit-stack.ts';
import { stackOf } from '../../../core/editing/stacked-photo.ts';
import { messageOf } from '../../../core/errors.ts';
import { filePathsOf } from '../../../core/graph/paths.ts';
import { findProblems } from '../../../core/graph/problems.ts';
import { frameMakersOf, isAligned, settingsOf } from '../../../core/graph/stack-frames.ts';
import { modeFor, type Suggestion } from '../../../core/stack/goals.ts';
import { host } from '../../base/host/client.ts';
import type { JobControls } from '../../base/host/create-client.ts';
import { redrawCanvas } from '../../state/canvas/store.ts';
import type { Edit } from '../../state/photos/editing.ts';
import { rewrite } from '../../state/photos/history.ts';
import type { Photo } from '../../state/photos/photo.ts';
import { currentPhoto, updatePhoto, usePhotos } from '../../state/photos/store.ts';
import { useStacksMade } from '../../state/thumbnails/render-thumbnail.ts';
import { subjectOf } from '../../state/thumbnails/subject.ts';
import { keepSuggestion, setWork, useStack } from './store.ts';

let running: AbortController | undefined;

function stacksIn(document: TintypeDocument): GraphNode[] {
  const broken = new Set(findProblems(document).map(({ node }) => node));
  return document.nodes.filter(
    ({ id, type, bypass }) => type === 'stack' && !bypass && !broken.has(id),
  );
}

/** What was found out about the frames is no edit, so it holds for every undo step alike. */
function learn(photoId: string, change: Edit): void {
  updatePhoto(photoId, (photo) => {
    const history = rewrite(photo.history, change);
    const settled = photo.document === photo.history.present.document;
    return { history, document: settled ? history.present.document : change(photo.document) };
  });
}

/** Also keeps it for the Stack view, if the stack is the photo's own. */
async function suggestFor(
  photoId: string,
  document: TintypeDocument,
  node: string,
): Promise<Suggestion | undefined> {
  const suggestion = await host.call('stack.suggest', { document, node });
  if (suggestion && node === stackOf(document)?.id) keepSuggestion(photoId, suggestion);
  return suggestion;
}

/** A step that changes the stack in the document ends this run, and another starts from there. */
async function advance({ id, history }: Photo, signal: AbortSignal): Promise<void> {
  const { document } = history.present;
  const stacks = stacksIn(document);
  function controls(state: 'aligning' | 'previewing' | 'stacking'): JobControls {
    signal.throwIfAborted();
    const onProgress = (fraction: number): void => setWork({ state, fraction });
    onProgress(0);
    return { signal, onProgress };
  }

  for (const { id: node } of stacks.filter((stack) => !isAligned(document, stack))) {
    const aligned = await host.runJob('stack.align', { document, node }, controls('aligning'));
    learn(id, (step) => withAlignmentsOf(aligned, step, node));
  }
  const previewing = controls('previewing');
  for (const { id: node } of stacks.filter((stack) => settingsOf(stack).mode === 'auto')) {
    const suggestion = await suggestFor(id, document, node);
    signal.throwIfAborted();
    // Frames that would not align may yet suggest something under other settings.
    if (suggestion) learn(id, (step) => withSuggestedMode(step, node, modeFor(suggestion)));
  }
  const shown = stackOf(document);
  // A stack whose goal was chosen works as well with no suggestion.
  if (shown && !useStack.getState().suggestions.has(id))
    void suggestFor(id, document, shown.id).catch(() => undefined);

  for (const draft of [true, false]) {
    for (const { id: node } of stacks) {
      const job = draft ? previewing : controls('stacking');
      await host.runJob('stack.prepare', { document, node, draft }, job);
    }
    redrawCanvas();
    useStacksMade.setState((count) => count + 1);
  }
}

/** A file that a stack cannot be made without, and that cannot be found. */
function lostFileOf({ history, missing }: Photo): string | undefined {
  const { document } = history.present;
  const nodes = stacksIn(document).flatMap((stack) => frameMakersOf(document, stack));
  return filePathsOf({ ...document, nodes }).find((path) => missing.includes(path));
}

export function startWork(): void {
  running?.abort();
  setWork(undefined);
  const photo = currentPhoto();
  if (!photo || stacksIn(photo.history.present.document).length === 0) return;
  const lost = lostFileOf(photo);
  if (lost !== undefined) return setWork({ state: 'waiting', lost });

  const { signal } = (running = new AbortController());
  advance(photo, signal).then(
    () => signal.aborted || setWork(undefined),
    (error: unknown) => {
      if (signal.aborted || hasCode(error, 'disconnected')) return;
      setWork({ state: 'failed', message: messageOf(error) });
    },
  );
}

export function stopWork(): void {
  running?.abort();
  setWork({ state: 'stopped', hasPreview: useStack.getState().work?.state === 'stacking' });
}

/** Changes with whatever decides a stack's pixels, and with nothing that follows it. */
function taskOf(photo: Photo | undefined): string {
  const document = photo?.history.present.document;
  if (!document?.nodes.some(({ type }) => type === 'stack')) return '';
  const subjects = stacksIn(document).map(({ id }) => subjectOf(document, id).nodes);
  return JSON.stringify([photo?.id, photo?.missing, subjects]);
}

export function keepStacksReady(): void {
  let task = '';
  usePhotos.subscribe((state, earlier) => {
    const [photo, before] = [currentPhoto(state), currentPhoto(earlier)];
    if (photo?.history === before?.history && photo?.missing === before?.missing) return;
    const next = taskOf(photo);
    if (next === task) return;
    task = next;
    startWork();
  });
}
