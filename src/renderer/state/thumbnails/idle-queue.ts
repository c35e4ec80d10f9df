import { useCanvas, useLastFrame } from '../canvas/store.ts';
import { isMidGesture } from '../photos/editing.ts';
import { currentPhoto, usePhotos } from '../photos/store.ts';

/** Longer than the canvas waits before it asks for its full frame, which therefore comes first. */
const QUIET_MILLISECONDS = 220;

/** Deals with its own failures. */
type Task = () => Promise<void>;

const queue = { waiting: new Set<Task>(), isRunning: false };

function millisecondsUntilQuiet(lastActivity: number): number {
  const photo = currentPhoto();
  if (photo && isMidGesture(photo)) return QUIET_MILLISECONDS;
  return lastActivity + QUIET_MILLISECONDS - performance.now();
}

async function work(): Promise<void> {
  queue.isRunning = true;
  let lastActivity = performance.now();
  const subscriptions = [usePhotos, useCanvas, useLastFrame].map((store) =>
    store.subscribe(() => (lastActivity = performance.now())),
  );
  for (const task of queue.waiting) {
    while (millisecondsUntilQuiet(lastActivity) > 0) {
      await new Promise((resolve) => setTimeout(resolve, millisecondsUntilQuiet(lastActivity)));
    }
    if (queue.waiting.delete(task)) await task();
  }
  for (const unsubscribe of subscriptions) unsubscribe();
  queue.isRunning = false;
}

/** Runs tasks one at a time, while the canvas is at rest. Returns a function that withdraws it. */
export function whenCanvasRests(task: Task): () => void {
  queue.waiting.add(task);
  if (!queue.isRunning) void work();
  return () => void queue.waiting.delete(task);
}
