import { mkdir, readFile, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { isTaken } from '../../engine/files/access.ts';
import { writeAtomically } from '../../engine/files/atomic-write.ts';
import { withFileErrors } from '../../engine/files/file-error.ts';
import type { Host } from '../host.ts';

/** One JSON file of the data folder. On disk it also holds `format` and `version`. */
export interface StoreFile<Value extends object> {
  /** Relative to the data folder. */
  readonly name: string;
  /** What it holds, to end a sentence: "the list of recent files". */
  readonly subject: string;
  readonly format: string;
  readonly version: number;
  readonly schema: z.ZodType<Value>;
}

/** Reads and writes the data folder's files, each in the order asked, and never half of one. */
export class DataStore {
  readonly #host: Host;
  readonly #queues = new Map<string, Promise<unknown>>();

  constructor(host: Host) {
    this.#host = host;
  }

  read<Value extends object>(file: StoreFile<Value>): Promise<Value | undefined> {
    return this.inTurn(file.name, (path) => this.#load(file, path));
  }

  /** A change to `undefined` removes the file. */
  update<Value extends object>(
    file: StoreFile<Value>,
    change: (stored: Value | undefined) => Value | undefined,
  ): Promise<void> {
    return this.inTurn(file.name, async (path) => {
      const value = change(await this.#load(file, path));
      if (!value) return withFileErrors('write', path, () => rm(path, { force: true }));
      const text = JSON.stringify({ format: file.format, version: file.version, ...value });
      await makePrivateFolder(dirname(path));
      await writeAtomically(path, `${text}\n`, { force: true });
    });
  }

  /** Runs `work` on a file or folder once all earlier work on it has ended. */
  inTurn<Result>(name: string, work: (path: string) => Promise<Result>): Promise<Result> {
    const earlier = this.#queues.get(name) ?? Promise.resolve();
    const result = earlier.then(() => work(join(this.#host.dataFolder, name)));
    const ended: Promise<unknown> = result
      .catch(() => undefined)
      .then(() => this.#queues.get(name) === ended && this.#queues.delete(name));
    this.#queues.set(name, ended);
    return result;
  }

  async settled(): Promise<void> {
    await Promise.all(this.#queues.values());
  }

  warn(message: string): void {
    this.#host.emit({ name: 'session.warning', payload: { message } });
  }

  /** A file that cannot be understood is moved out of the way, so that nothing overwrites it. */
  async #load<Value extends object>(
    { subject, format, version, schema }: StoreFile<Value>,
    path: string,
  ): Promise<Value | undefined> {
    if (!(await isTaken(path))) return undefined;
    const json = jsonIn(await withFileErrors('open', path, () => readFile(path, 'utf8')));
    const envelope = z.object({ format: z.literal(format), version: z.int() }).safeParse(json).data;
    const value = envelope?.version === version ? schema.safeParse(json).data : undefined;
    if (value) return value;

    const aside = `${path}.set-aside-${Date.now()}`;
    await withFileErrors('write', path, () => rename(path, aside));
    const cause = envelope && envelope.version > version ? 'needs a newer Tintype' : 'is damaged';
    this.warn(`The file that holds ${subject} ${cause}, so it was set aside as ${aside}.`);
    return undefined;
  }
}

export async function makePrivateFolder(path: string): Promise<void> {
  await withFileErrors('write', path, () => mkdir(path, { recursive: true, mode: 0o700 }));
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
