import type { HostName } from '../../../core/api/app.ts';
import { OPENABLE_EXTENSIONS, type OpenOutcome } from '../../../core/api/files.ts';
import type { Args, JobName, MethodName, Result } from '../../../core/api/index.ts';
import { cancellation, unwrap } from '../../../core/api/reply.ts';
import type { Transport } from '../../../core/api/transport.ts';
import { messageOf } from '../../../core/errors.ts';
import { isDocumentName } from '../../../core/file-names.ts';
import { pickFiles } from './pick-files.ts';
import { routeEvents, type Subscribe } from './route-events.ts';

export interface JobControls {
  readonly signal?: AbortSignal;
  /** Called with a fraction that rises to 1. */
  readonly onProgress?: (fraction: number) => void;
}

export interface OpeningControls {
  /** Leaves the rest of the files unopened. */
  readonly signal?: AbortSignal;
  /** Awaited as each file or folder opens, with the share of them that is done. */
  readonly onOpened?: (outcomes: readonly OpenOutcome[], fraction: number) => Promise<void>;
}

/** Calls fail with an `ApiError`, whose message can be shown as it is. */
export interface Client {
  readonly name: HostName;
  call<Name extends MethodName>(
    name: Name,
    ...args: undefined extends Args<Name> ? [] : [args: Args<Name>]
  ): Promise<Result<Name>>;
  runJob<Name extends JobName>(
    name: Name,
    args: Omit<Args<Name>, 'job'>,
    controls?: JobControls,
  ): Promise<Result<Name>>;
  readonly on: Subscribe;
  /** Gives one outcome a file: pictures in order, then documents, which may need them. */
  openDropped(files: readonly File[], controls?: OpeningControls): Promise<readonly OpenOutcome[]>;
  /** Asks the user for files, and gives none if they cancel. */
  chooseAndOpen(controls?: OpeningControls): Promise<readonly OpenOutcome[]>;
}

export function createClient(transport: Transport<File>): Client {
  const on = routeEvents(transport);

  async function send<Name extends MethodName>(name: Name, args: unknown): Promise<Result<Name>> {
    return unwrap(await transport.call(name, args as Args<Name>));
  }

  async function open(file: File): Promise<OpenOutcome[]> {
    try {
      return [unwrap(await transport.open(file))].flat();
    } catch (error) {
      return [{ name: file.name, error: `Cannot open "${file.name}": ${messageOf(error)}` }];
    }
  }

  async function openDropped(
    files: readonly File[],
    { signal, onOpened }: OpeningControls = {},
  ): Promise<OpenOutcome[]> {
    const opened: OpenOutcome[][] = [];
    const rank = (file: File): number => Number(isDocumentName(file.name));
    // In turn, so that only one file's bytes are held at a time.
    for (const file of files.toSorted((a, b) => rank(a) - rank(b))) {
      if (signal?.aborted) break;
      const outcomes = await open(file);
      opened.push(outcomes);
      await onOpened?.(outcomes, opened.length / files.length);
    }
    return opened.flat();
  }

  return {
    name: transport.host,
    on,
    openDropped,
    call: (name, ...[args]) => send(name, args),

    async chooseAndOpen(controls) {
      if (transport.host === 'web')
        return openDropped(await pickFiles(OPENABLE_EXTENSIONS), controls);
      const outcomes = await send('files.choose', undefined);
      await controls?.onOpened?.(outcomes, 1);
      return outcomes;
    },

    async runJob(name, args, { signal, onProgress } = {}) {
      if (signal?.aborted) throw cancellation();
      const job = crypto.randomUUID();
      const cancel = (): void => void transport.call('job.cancel', { job });
      const stopFollowing = on('job.progress', (progress) => {
        if (progress.job !== job) return;
        // The first request to cancel may have overtaken the one that started the job.
        if (signal?.aborted) cancel();
        else onProgress?.(progress.fraction);
      });
      signal?.addEventListener('abort', cancel);
      try {
        return await send(name, { ...args, job });
      } finally {
        signal?.removeEventListener('abort', cancel);
        stopFollowing();
      }
    },
  };
}
