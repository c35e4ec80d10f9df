// Each record has a file of its own. Several that change together go into one batch file instead, so
// that a thousand photos cost one write and are kept all or none. A batch is unpacked into its
// records' files at leisure; until then, readers take the higher revision of the two.

import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import type { DataStore } from '../storage/data-store.ts';
import { batchFileOf, recordFileOf, type EditRecord } from './edit-record.ts';
import { BACK_OFF_MILLISECONDS } from '../storage/folder-lock.ts';
import { RecordReader, type Records } from './record-reader.ts';
import { FOLDERS } from '../storage/store-files.ts';

/** How long unpacking holds the lock at a time, and so may delay another write. */
const TURN_MILLISECONDS = 60;

export interface Update {
  readonly reader: RecordReader;
  /** As the reader has it, or as this update has changed it. */
  read(name: string, path?: string): Promise<EditRecord | undefined>;
  /** Gives the record's new revision, which is above both the stored one and its own. */
  put(name: string, record: EditRecord): Promise<number>;
}

export class EditRecords {
  readonly #store: DataStore;
  readonly #onWritten: (records: Records) => void;
  /** A batch never changes, so it is read once. */
  #batches = new Map<string, Promise<Records>>();
  #unpacking: Promise<void> = Promise.resolve();

  constructor(store: DataStore, onWritten: (records: Records) => void) {
    this.#store = store;
    this.#onWritten = onWritten;
  }

  /** As they are once the updates that have been asked for so far are done. */
  async reader(): Promise<RecordReader> {
    await this.#store.unlocked();
    return this.#reader();
  }

  /** No other update, of any process, comes between what `work` reads and what it puts. */
  update<Result>(work: (update: Update) => Promise<Result>): Promise<Result> {
    return this.#store.exclusively(async () => {
      const reader = await this.#reader();
      const changed = new Map<string, EditRecord>();
      const read: Update['read'] = async (name, path) =>
        changed.get(name) ?? reader.read(name, path);

      async function put(name: string, record: EditRecord): Promise<number> {
        const revision = Math.max((await read(name))?.revision ?? 0, record.revision) + 1;
        changed.set(name, { ...record, revision });
        return revision;
      }

      const result = await work({ reader, read, put });
      await this.#write(changed);
      this.#onWritten(changed);
      return result;
    });
  }

  /** A batch that cannot be unpacked now is as good as it was, and is tried again with the next. */
  unpackBatches(): Promise<void> {
    return (this.#unpacking = this.#unpacking
      .then(async () => {
        for (const [name, batch] of await this.#readBatches())
          await this.#unpack(name, await batch);
      })
      .catch(() => undefined));
  }

  async #write(records: Records): Promise<void> {
    if (records.size > 1) {
      const file = batchFileOf(`${randomUUID()}.json`);
      await this.#store.write(file, { records: Object.fromEntries(records) });
      void this.unpackBatches();
    } else
      for (const [name, record] of records) await this.#store.write(recordFileOf(name), record);
  }

  async #unpack(name: string, batch: Records): Promise<void> {
    const store = this.#store;
    const waiting = [...batch];
    while (waiting.length > 0) {
      await pause(BACK_OFF_MILLISECONDS, undefined, { signal: store.closing });
      await store.exclusively(async () => {
        const end = performance.now() + TURN_MILLISECONDS;
        while (waiting.length > 0 && performance.now() < end) {
          const [each, record] = waiting.pop()!;
          const file = recordFileOf(each, record.path);
          const own = await store.read(file);
          if (!own || own.revision < record.revision) await store.write(file, record);
        }
      });
    }
    await store.exclusively(() => store.write(batchFileOf(name), undefined));
  }

  async #reader(): Promise<RecordReader> {
    return new RecordReader(this.#store, await Promise.all((await this.#readBatches()).values()));
  }

  async #readBatches(): Promise<ReadonlyMap<string, Promise<Records>>> {
    const names = (await this.#store.list(FOLDERS.batches)).filter((name) =>
      name.endsWith('.json'),
    );
    const batches = names.map(
      (name) => [name, this.#batches.get(name) ?? this.#read(name)] as const,
    );
    return (this.#batches = new Map(batches));
  }

  async #read(name: string): Promise<Records> {
    try {
      return new Map(Object.entries((await this.#store.read(batchFileOf(name)))?.records ?? {}));
    } catch (error) {
      this.#batches.delete(name);
      throw error;
    }
  }
}
