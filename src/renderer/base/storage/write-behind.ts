export type Write = () => Promise<unknown>;

export interface WriteBehind {
  /** Takes the place of any write with the same key that is still waiting. */
  request(key: string, write: Write): void;
  /** Starts every waiting write now. */
  flush(): Promise<void>;
}

const PAUSE_MILLISECONDS = 500;
const RETRY_MILLISECONDS = 2000;

/**
 * Writes at once when idle, and then twice a second for as long as requests keep coming, so that a
 * long drag never puts it off. A write that fails is tried again. `report` hears of each round that
 * fails, and with no error of the first one after that to succeed.
 */
export function createWriteBehind(report: (error?: unknown) => void): WriteBehind {
  const latest = new Map<string, Write>();
  const waiting = new Set<string>();
  const failed = new Set<string>();
  let running = false;

  async function attempt(key: string): Promise<void> {
    const write = latest.get(key);
    try {
      await write?.();
      if (latest.get(key) === write) latest.delete(key);
      if (failed.delete(key) && failed.size === 0) report();
    } catch (error) {
      failed.add(key);
      waiting.add(key);
      report(error);
      void run();
    }
  }

  async function flush(): Promise<void> {
    const keys = [...waiting];
    waiting.clear();
    await Promise.all(keys.map(attempt));
  }

  async function run(): Promise<void> {
    if (running) return;
    running = true;
    while (waiting.size > 0) {
      const pause = failed.size > 0 ? RETRY_MILLISECONDS : PAUSE_MILLISECONDS;
      await Promise.all([flush(), new Promise((resolve) => setTimeout(resolve, pause))]);
    }
    running = false;
  }

  return {
    flush,
    request(key, write) {
      // Wrapped, so that two requests for the same function can be told apart.
      latest.set(key, () => write());
      waiting.add(key);
      void run();
    },
  };
}

export function flushOnLeaving(writes: WriteBehind): void {
  // No one of these is sure to come as a window closes.
  for (const event of ['beforeunload', 'pagehide', 'visibilitychange']) {
    window.addEventListener(event, () => void writes.flush());
  }
}
