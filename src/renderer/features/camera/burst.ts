export interface Burst {
  readonly frames: number;
  /** In frames a second. */
  readonly rate: number;
  /** Ends the burst early. What was taken is kept. */
  readonly signal: AbortSignal;
}

export interface Shutter<Shot> {
  /** Resolves when there is a frame that has not been taken. */
  ready(): Promise<void>;
  /** Takes the frame at once, and resolves when it has been kept. It counts from 1. */
  take(frame: number): Promise<Shot>;
}

/** Frames that are still being written, past which the burst slows down rather than fill memory. */
const MAX_BEHIND = 8;

function sleep(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(wake, signal.aborted ? 0 : milliseconds);
    signal.addEventListener('abort', wake);
    function wake(): void {
      clearTimeout(timer);
      signal.removeEventListener('abort', wake);
      resolve();
    }
  });
}

/** Each frame is timed from the start, so that one late frame does not delay the rest. */
export async function runBurst<Shot>(
  { frames, rate, signal: stopped }: Burst,
  shutter: Shutter<Shot>,
): Promise<Shot[]> {
  const failing = new AbortController();
  const signal = AbortSignal.any([stopped, failing.signal]);
  const start = performance.now();
  const shots: Promise<Shot>[] = [];

  while (shots.length < frames) {
    await shots.at(-MAX_BEHIND);
    await sleep(start + (1000 * shots.length) / rate - performance.now(), signal);
    if (!signal.aborted) await shutter.ready();
    if (signal.aborted) break;
    const shot = shutter.take(shots.length + 1);
    shot.catch(() => failing.abort());
    shots.push(shot);
  }
  return Promise.all(shots);
}
