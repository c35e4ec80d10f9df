import { randomBytes } from 'node:crypto';
import { open, rm, statfs, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatBytes } from '../../core/byte-count.ts';
import { TintypeError } from '../../core/errors.ts';
import { bytesOf } from '../../core/pixels.ts';
import { withFileErrors } from '../files/file-error.ts';

/**
 * Room on disk for what does not fit in memory. The file loses its name as soon as it is open, so
 * the system takes it back however the process ends.
 */
export class ScratchFile {
  readonly #file: FileHandle;
  readonly #path: string;

  /** Refuses at once if the disk has less than `byteLength` free. */
  static create(byteLength: number): Promise<ScratchFile> {
    const path = join(tmpdir(), `tintype-stack-${randomBytes(6).toString('hex')}.tmp`);
    return withFileErrors('write', path, async () => {
      const { bavail, bsize } = await statfs(tmpdir());
      if (bavail * bsize < byteLength) {
        throw new TintypeError(
          `This stack needs ${formatBytes(byteLength)} of temporary space, but ${tmpdir()} has ${formatBytes(bavail * bsize)} free.`,
        );
      }
      const file = await open(path, 'wx+', 0o600);
      await rm(path);
      return new ScratchFile(file, path);
    });
  }

  private constructor(file: FileHandle, path: string) {
    this.#file = file;
    this.#path = path;
  }

  write(data: ArrayBufferView, position: number): Promise<void> {
    const bytes = bytesOf(data);
    return withFileErrors('write', this.#path, async () => {
      for (let done = 0; done < bytes.length;) {
        done += (await this.#file.write(bytes, done, undefined, position + done)).bytesWritten;
      }
    });
  }

  read(into: ArrayBufferView, position: number): Promise<void> {
    const bytes = bytesOf(into);
    return withFileErrors('open', this.#path, async () => {
      for (let done = 0; done < bytes.length;) {
        const { bytesRead } = await this.#file.read(
          bytes,
          done,
          bytes.length - done,
          position + done,
        );
        if (bytesRead === 0) throw new Error('The scratch file is read where it was not written.');
        done += bytesRead;
      }
    });
  }

  close(): Promise<void> {
    return this.#file.close();
  }
}
