import type { DataStore } from '../storage/data-store.ts';
import {
  hashOfPath,
  RECORD_NAME,
  recordFileOf,
  recordNameOf,
  type EditRecord,
} from './edit-record.ts';
import { FOLDERS } from '../storage/store-files.ts';

export type Records = ReadonlyMap<string, EditRecord>;

interface Listing {
  readonly names: readonly string[];
  /** By each fingerprint, and each hash of a path, that is in a name. */
  readonly byPart: ReadonlyMap<string, readonly string[]>;
}

/** The edit records, for one piece of work. Each is read once, when it is first asked for. */
export class RecordReader {
  readonly #store: DataStore;
  readonly #batches: readonly Records[];
  readonly #read = new Map<string, Promise<EditRecord | undefined>>();
  #files: ReadonlySet<string> | undefined;
  #listing: Promise<Listing> | undefined;

  constructor(store: DataStore, batches: readonly Records[]) {
    this.#store = store;
    this.#batches = batches;
  }

  /** The latest revision, be that in the record's own file or in a batch. `path` is for messages. */
  read(name: string, path?: string): Promise<EditRecord | undefined> {
    const reading =
      this.#read.get(name) ??
      this.#readOwn(name, path).then((own) =>
        [own, ...this.#batches.map((batch) => batch.get(name))]
          .filter((record) => record !== undefined)
          .sort((a, b) => b.revision - a.revision)
          .at(0),
      );
    this.#read.set(name, reading);
    return reading;
  }

  get batchedNames(): string[] {
    return this.#batches.flatMap((batch) => [...batch.keys()]);
  }

  async names(): Promise<readonly string[]> {
    return (await this.#list()).names;
  }

  /** The records of one picture wherever it has been, newest first. */
  ofPicture(fingerprint: string): Promise<EditRecord[]> {
    return this.#named(fingerprint);
  }

  /** The records of whatever has been at a path, newest first. */
  atPath(path: string): Promise<EditRecord[]> {
    return this.#named(hashOfPath(path));
  }

  /** Once the folder has been listed, a file that is not there need not be asked for. */
  async #readOwn(name: string, path?: string): Promise<EditRecord | undefined> {
    return this.#files?.has(name) === false
      ? undefined
      : this.#store.read(recordFileOf(name, path));
  }

  async #named(part: string): Promise<EditRecord[]> {
    const records: EditRecord[] = [];
    for (const name of (await this.#list()).byPart.get(part) ?? []) {
      const record = await this.read(name);
      if (record && !isRefiled(name, record)) records.push(record);
    }
    return records.sort((a, b) => (b.time ?? 0) - (a.time ?? 0));
  }

  #list(): Promise<Listing> {
    return (this.#listing ??= this.#store.list(FOLDERS.edits).then((files) => {
      this.#files = new Set(files);
      const all = new Set([...files, ...this.batchedNames]);
      const names = [...all].filter((name) => RECORD_NAME.test(name));
      const byPart = new Map<string, string[]>();
      for (const name of names) {
        for (const part of name.split(/[-.]/).slice(0, -1)) {
          if (!byPart.get(part)?.push(name)) byPart.set(part, [name]);
        }
      }
      return { names, byPart };
    }));
  }
}

/** Whether it was filed by path alone, and has since been filed again under its picture. */
function isRefiled(name: string, record: EditRecord): boolean {
  return name !== recordNameOf(record);
}
