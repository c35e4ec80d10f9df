import { useCanvas, useLastFrame } from '../canvas/store.ts';
import { isMidGesture } from '../photos/editing.ts';
import { currentPhoto, usePhotos } from '../photos/store.ts';

/** Longer than the canvas waits before it asks for its full frame, which therefore comes first. */
const QUIET_MILLISECONDS = 220;

/** Deals with its own failures. */
type Task = () => Promise<void>;

const waiting = new Set<Task>();
let lastActivity = 0;
let running = false;

function noteActivity(): void {
  lastActivity = performance.now();
}

function millisecondsUntilQuiet(): number {
  const photo = currentPhoto();
  if (photo && isMidGesture(photo)) return QUIET_MILLISECONDS;
  return lastActivity + QUIET_MILLISECONDS - performance.now();
}

async function work(): Promise<void> {
  running = true;
  noteActivity();
  const subscriptions = [usePhotos, useCanvas, useLastFrame].map((store) =>
    store.subscribe(noteActivity),
  );
  for (const task of waiting) {
    while (millisecondsUntilQuiet() > 0) {
      await new Promise((resolve) => setTimeout(resolve, millisecondsUntilQuiet()));
    }
    if (waiting.delete(task)) await task();
  }
  for (const unsubscribe of subscriptions) unsubscribe();
  running = false;
}

/** Runs tasks one at a time, while the canvas is at rest. Returns a function that withdraws it. */
export function whenCanvasRests(task: Task): () => void {
  waiting.add(task);
  if (!running) void work();
  return () => void waiting.delete(task);
}
