import { basename, dirname } from 'node:path';
import { TintypeError } from '../../core/errors.ts';

export type FileAction = 'open' | 'write';

/** The one refusal that a host can turn into a question: "Replace it?" */
export class FileExistsError extends TintypeError {
  override readonly name: string = 'FileExistsError';
  readonly path: string;

  constructor(path: string) {
    super(`"${basename(path)}" already exists.`);
    this.path = path;
  }
}

/** `reason` finishes the sentence: "it is empty". */
export function fileError(
  action: FileAction,
  path: string,
  reason: string,
  cause?: unknown,
): TintypeError {
  return new TintypeError(`Cannot ${action} "${basename(path) || path}": ${reason}.`, { cause });
}

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program is using it',
  EDQUOT: 'your disk quota is used up',
  EFBIG: 'it is too large for the disk',
  EILSEQ: 'the disk does not allow that name',
  EIO: 'the disk reported a fault',
  EISDIR: 'it is a folder',
  ELOOP: 'its links form a loop',
  EMFILE: 'too many files are open',
  ENAMETOOLONG: 'its name is too long',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of its path is not a folder',
  EROFS: 'the disk is read-only',
};

/** The name of the operating system's error, such as `ENOENT`. */
export function systemCodeOf(error: unknown): string | undefined {
  return error instanceof Error && 'syscall' in error && 'code' in error
    ? String(error.code)
    : undefined;
}

/** Runs `work`, and puts what the operating system refuses into plain words. */
export async function withFileErrors<T>(
  action: FileAction,
  path: string,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const code = systemCodeOf(error);
    throw code === undefined
      ? error
      : fileError(action, path, reasonFor(code, action, path), error);
  }
}

function reasonFor(code: string, action: FileAction, path: string): string {
  if (code !== 'ENOENT') return REASONS[code] ?? `the system reported ${code}`;
  return action === 'open'
    ? `there is no such file in ${dirname(path)}`
    : `the folder ${dirname(path)} does not exist`;
}
