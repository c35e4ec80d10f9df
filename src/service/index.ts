import type { OpenOutcome } from '../core/api/files.ts';
import type { Reply } from '../core/api/reply.ts';
import type { Engine } from '../engine/index.ts';
import { CanvasCapture } from './previews/canvas-capture.ts';
import type { Context } from './context.ts';
import { dispatch } from './dispatch.ts';
import { Grants } from './grants.ts';
import { createHandlers } from './handlers/index.ts';
import type { Host } from './host.ts';
import { Jobs } from './jobs.ts';
import { Autosave } from './autosave/autosave.ts';
import { openPaths } from './opening/open-files.ts';
import { announceSharedChanges } from './shared-session.ts';
import { DataStore } from './storage/data-store.ts';
import { cleanUpDataFolder } from './cleanup.ts';

export interface Service {
  /** Resolves once the data folder has been put in order, which nothing needs to wait for. */
  readonly cleanedUp: Promise<void>;
  /** Answers a call from the page. */
  call(name: unknown, args: unknown): Promise<Reply>;
  /** Opens paths that came from the user. The page must have no way to name them. */
  open(paths: readonly string[]): Promise<readonly OpenOutcome[]>;
  /** Likewise, for files that the page did not ask for: it is told by an event. */
  present(paths: readonly string[]): Promise<void>;
  /** Cancels what is running, leaving no half-written file, and closes the engine. */
  close(): Promise<void>;
}

export function createService(engine: Engine, host: Host): Service {
  const jobs = new Jobs((event) => host.emit(event));
  const grants = new Grants();
  const store = new DataStore(host);
  const edits = new Autosave(host, grants, store);
  const context: Context = {
    engine,
    host,
    jobs,
    grants,
    store,
    edits,
    canvas: new CanvasCapture(),
  };
  const handlers = createHandlers(context);
  announceSharedChanges(context);
  const cleanedUp = cleanUpDataFolder(context);

  return {
    cleanedUp,
    call: (name, args) => dispatch(handlers, grants, name, args),
    open: (paths) => openPaths(context, paths),

    async present(paths) {
      if (paths.length === 0) return;
      host.emit({ name: 'files.opened', payload: { files: await openPaths(context, paths) } });
    },

    async close() {
      await Promise.all([store.close(), cleanedUp]);
      await jobs.cancelAll();
      await engine.close();
    },
  };
}
