import { randomBytes } from 'node:crypto';
import { rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Tracing } from '../../core/api/capture.ts';
import { GPU_TRACE_EXTENSION } from '../../core/capture/schema.ts';
import { TintypeError } from '../../core/errors.ts';
import { checkWritable, isTaken } from '../files/access.ts';
import type { WriteOptions } from '../files/atomic-write.ts';
import { FileExistsError, withFileErrors } from '../files/file-error.ts';
import type { Backend } from '../render/backend.ts';

export interface Tracer extends Pick<Backend, 'status'> {
  readonly traceTo: Backend['traceTo'];
}

/**
 * Metal loads its capture layer, which costs time and memory, only in a process that starts with
 * one of these. Apple documents the first from macOS 14, and the second is the older name.
 */
export const CAPTURE_SETTINGS = { MTL_CAPTURE_ENABLED: '1', METAL_CAPTURE_ENABLED: '1' } as const;

export function tracingOf({ traceTo }: Tracer): Tracing {
  if (!traceTo) return 'needs-metal';
  const isOn = Object.entries(CAPTURE_SETTINGS).some(([name, on]) => process.env[name] === on);
  return isOn ? 'ready' : 'needs-relaunch';
}

/** Refuses, with the reason, where the back end cannot write an Xcode trace. */
export function tracingOn({ status, traceTo }: Tracer): NonNullable<Tracer['traceTo']> {
  if (traceTo) return traceTo;
  const why = status.fallbackReason ? ` (${status.fallbackReason.replace(/\.$/, '')})` : '';
  throw new TintypeError(
    `Only Metal can write a ${GPU_TRACE_EXTENSION} file, and Tintype is rendering on the CPU${why}.`,
  );
}

/** Records all that `work` renders. The trace, which is a folder, appears whole or not at all. */
export async function writeGpuTrace<Result>(
  engine: Tracer,
  path: string,
  { force }: Pick<WriteOptions, 'force'>,
  work: () => Promise<Result>,
): Promise<Result> {
  const traceTo = tracingOn(engine);
  if (!(await isTaken(path))) await checkWritable(path, false);
  else if (!force) throw new FileExistsError(path);
  const draft = join(
    dirname(path),
    `.tintype-${randomBytes(6).toString('hex')}${GPU_TRACE_EXTENSION}`,
  );
  try {
    const result = await traceTo(draft, work);
    await withFileErrors('write', path, async () => {
      if (force) await rm(path, { recursive: true, force: true });
      await rename(draft, path);
    });
    return result;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}
