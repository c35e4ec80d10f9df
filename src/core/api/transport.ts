import type { OpenOutcome } from './files.ts';
import type { ApiEvent, Args, MethodName, Result } from './index.ts';
import type { Reply } from './reply.ts';

/** How calls and events travel between the renderer and a host. */
export interface Transport {
  call<Name extends MethodName>(name: Name, args: Args<Name>): Promise<Reply<Result<Name>>>;
  /** Called once. The host holds its events until then. */
  listen(listener: (event: ApiEvent) => void): void;
}

/** What Electron's preload puts at `window.tintype`. */
export interface Bridge<DroppedFile> extends Transport {
  /**
   * Opens a dropped file where it lies, or gives nothing if it is not on disk. It takes the file
   * rather than a path so that the page cannot name one that the user never chose.
   */
  openDropped(file: DroppedFile): Promise<OpenOutcome | undefined>;
}

export const BRIDGE_NAME = 'tintype';

export const IPC_CHANNELS = {
  call: 'tintype:call',
  event: 'tintype:event',
  listen: 'tintype:listen',
  openDropped: 'tintype:open-dropped',
} as const;
