import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';

export interface CachedFile<Content> {
  /** Changes whenever the file does. */
  readonly key: string;
  readonly content: Content;
}

interface Entry<Content> {
  readonly version: string;
  readonly loading: Promise<CachedFile<Content>>;
  bytes: number;
}

/** What files were decoded to, within a budget. A file is read again when it changes on disk. */
export class FileCache<Content> {
  readonly #load: (path: string) => Promise<Content>;
  readonly #bytesOf: (content: Content) => number;
  readonly #budget: number;
  /** Least recently used first. */
  readonly #entries = new Map<string, Entry<Content>>();

  constructor(
    load: (path: string) => Promise<Content>,
    bytesOf: (content: Content) => number,
    budget: number,
  ) {
    this.#load = load;
    this.#bytesOf = bytesOf;
    this.#budget = budget;
  }

  async get(path: string): Promise<CachedFile<Content>> {
    const absolute = resolve(path);
    const version = await versionOf(absolute);
    const known = this.#entries.get(absolute);
    const entry = known?.version === version ? known : this.#begin(path, absolute, version);
    this.#entries.delete(absolute);
    this.#entries.set(absolute, entry);
    try {
      const file = await entry.loading;
      entry.bytes = this.#bytesOf(file.content);
      this.#trim(entry);
      return file;
    } catch (error) {
      if (this.#entries.get(absolute) === entry) this.#entries.delete(absolute);
      throw error;
    }
  }

  forget(path: string): void {
    this.#entries.delete(resolve(path));
  }

  clear(): void {
    this.#entries.clear();
  }

  #begin(path: string, absolute: string, version: string): Entry<Content> {
    const loading = this.#load(path).then((content) => ({
      key: `${absolute} ${version}`,
      content,
    }));
    return { version, loading, bytes: 0 };
  }

  #trim(newest: Entry<Content>): void {
    let bytes = [...this.#entries.values()].reduce((sum, entry) => sum + entry.bytes, 0);
    for (const [path, entry] of this.#entries) {
      if (bytes <= this.#budget) return;
      if (entry === newest) continue;
      this.#entries.delete(path);
      bytes -= entry.bytes;
    }
  }
}

/** A file that cannot be looked at is left for the loader, which words the error. */
export async function versionOf(path: string): Promise<string> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : 'unreadable';
}
