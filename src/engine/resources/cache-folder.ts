import { mkdir, readdir, readFile, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { contentKey } from '../../core/kernels/content-key.ts';
import { writeAtomically } from '../files/atomic-write.ts';

/** Costly results on disk, each named by its key. Whatever goes wrong with one loses only time. */
export class CacheFolder {
  readonly #folder: string;
  readonly #maxBytes: number;

  constructor(folder: string, maxBytes = 2 ** 30) {
    this.#folder = folder;
    this.#maxBytes = maxBytes;
  }

  async get<Result>(key: string, make: () => Promise<Result>): Promise<Result> {
    const path = join(this.#folder, contentKey(key));
    try {
      await utimes(path, new Date(), new Date());
      return deserialize(await readFile(path)) as Result;
    } catch {
      const result = await make();
      await this.#write(path, result).catch(() => undefined);
      return result;
    }
  }

  async #write(path: string, result: unknown): Promise<void> {
    await mkdir(this.#folder, { recursive: true });
    await writeAtomically(path, [serialize(result)], { force: true });
    const paths = (await readdir(this.#folder)).map((name) => join(this.#folder, name));
    const files = await Promise.all(paths.map(async (each) => [each, await stat(each)] as const));
    let bytes = 0;
    for (const [each, { size }] of files.sort(([, a], [, b]) => b.mtimeMs - a.mtimeMs))
      if ((bytes += size) > this.#maxBytes) await rm(each, { force: true });
  }
}
