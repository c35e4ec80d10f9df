import type { EditedFile, EditsChange, KeepOutcome } from '../../core/api/edits.ts';
import { filePathsOf } from '../../core/graph/paths.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { messageOf } from '../../core/errors.ts';
import { documentsOf } from '../../core/autosave/stored-history.ts';
import type { Grants } from '../grants.ts';
import type { Host } from '../host.ts';
import { mapConcurrently } from '../map-concurrently.ts';
import type { DataStore } from '../storage/data-store.ts';
import { recordNameOf, type EditRecord } from './edit-record.ts';
import { EditRecords, type Update } from './edit-records.ts';
import type { Origin } from './find-edits.ts';
import type { Records, RecordReader } from './record-reader.ts';
import { FOLDERS } from '../storage/store-files.ts';

type Work = Pick<EditRecord, 'document' | 'history'>;

interface Followed {
  /** The latest that the windows have been told of. */
  revision: number;
  origin: Origin | undefined;
}

/** Keeps the edits of this host's windows, and tells them of each other's and of other hosts'. */
export class Autosave {
  readonly records: EditRecords;
  readonly #host: Host;
  readonly #grants: Grants;
  /** By the record's name. */
  readonly #followed = new Map<string, Followed>();
  /** By path, as each file was last opened or saved. */
  readonly #fingerprints = new Map<string, string | undefined>();

  constructor(host: Host, grants: Grants, store: DataStore) {
    this.#host = host;
    this.#grants = grants;
    this.records = new EditRecords(store, (records) => this.#announce(records));
    store.watch(FOLDERS.edits, (names) => void this.#look(() => names ?? this.#followed.keys()));
    store.watch(FOLDERS.batches, () => void this.#look((reader) => reader.batchedNames));
  }

  /** Notes that a window has been given a file's edits, which were found at `origin`. */
  follow(file: EditedFile, revision: number = 0, origin?: Origin): void {
    const name = recordNameOf(file);
    this.#fingerprints.set(file.path, file.fingerprint);
    this.#followed.set(name, { revision: this.#followed.get(name)?.revision ?? revision, origin });
  }

  fingerprintOf(path: string): string | undefined {
    return this.#fingerprints.get(path);
  }

  keep(changes: readonly (EditsChange | null)[]): Promise<KeepOutcome[]> {
    return this.records.update(async (update) => {
      // Listing and reading ahead are quicker for many. A failure is met again below.
      if (changes.length > 1) await update.reader.names().catch(() => undefined);
      await mapConcurrently(changes, async (change) => {
        if (change) await update.read(recordNameOf(change), change.path).catch(() => undefined);
      });
      const outcomes: KeepOutcome[] = [];
      for (const change of changes) {
        const outcome = change
          ? await this.#keep(update, change).catch((error) => ({ error: messageOf(error) }))
          : { error: 'They are not a document that Tintype can read.' };
        outcomes.push(outcome);
      }
      return outcomes;
    });
  }

  /** Whatever their revision. The history stays. */
  replace(file: EditedFile, document: TintypeDocument | undefined): Promise<void> {
    return this.records.update(async (update) => {
      const stored = await update.read(recordNameOf(file), file.path);
      if (!stored && !document && !this.#followed.get(recordNameOf(file))?.origin) return;
      const { history, granted = [] } = stored ?? {};
      const record = this.#recordOf(file, { document, history });
      await this.#put(update, {
        ...record,
        granted: [...new Set([...granted, ...record.granted])],
      });
    });
  }

  /** A document that has been saved has no unsaved edits. Gives its revision. */
  clearSaved({ path, fingerprint }: EditedFile): Promise<number> {
    const name = recordNameOf({ path });
    return this.records.update(async ({ read, put }) => {
      const stored = await read(name, path);
      return stored
        ? put(name, {
            path,
            fingerprint,
            granted: stored.granted,
            history: stored.history,
            revision: 0,
          })
        : 0;
    });
  }

  async #keep(update: Update, change: EditsChange): Promise<KeepOutcome> {
    const { path, revision, writer, serial } = change;
    this.#grants.checkOpened(path);
    const stored = await update.read(recordNameOf(change), path);
    if (stored?.writer === writer) {
      // A later change has overtaken it on the way.
      if ((stored.serial ?? 0) >= serial) return { revision: stored.revision };
    } else if (stored && stored.revision > revision) return { isStale: true };
    const record = { ...this.#recordOf(change, change), revision, writer, serial };
    return { revision: await this.#put(update, record) };
  }

  #recordOf({ path, fingerprint }: EditedFile, { document, history }: Work): EditRecord {
    const granted = filesOf({ document, history }).filter((file) => this.#grants.has(file));
    return { path, fingerprint, granted, document, history, revision: 0, time: Date.now() };
  }

  async #put(update: Update, record: EditRecord): Promise<number> {
    const name = recordNameOf(record);
    const { origin } = this.#followed.get(name) ?? {};
    const former = origin && (await update.read(origin.name));
    if (former) await update.put(origin.name, { ...former, ...origin.note });
    return update.put(name, record);
  }

  /** At what another host may have written. A window that is not told finds out when it writes. */
  async #look(changed: (reader: RecordReader) => Iterable<string>): Promise<void> {
    try {
      const reader = await this.records.reader();
      const names = [...changed(reader)].filter((name) => this.#followed.has(name));
      const records = await mapConcurrently(names, async (name) => {
        const record = await reader.read(name);
        return record ? [[name, record] as const] : [];
      });
      this.#announce(new Map(records.flat()));
    } catch {
      // Opening or keeping meets the same fault, and reports it.
    }
  }

  #announce(records: Records): void {
    const files = [...records].flatMap(([name, { path, revision, writer }]) => {
      const followed = this.#followed.get(name);
      if (!followed || followed.revision >= revision) return [];
      this.#followed.set(name, { revision, origin: undefined });
      return [{ path, revision, writer }];
    });
    if (files.length > 0) this.#host.emit({ name: 'edits.changed', payload: { files } });
  }
}

/** Every file that the edits name, in any of their steps. */
export function filesOf({ document, history }: Work): string[] {
  const documents = [...(document ? [document] : []), ...(history ? documentsOf(history) : [])];
  const nodes = [...new Set(documents.flatMap((each) => each.nodes))];
  return documents[0] ? filePathsOf({ ...documents[0], nodes }) : [];
}
