// Which kept edits belong to a picture that is being opened.

import { basename } from 'node:path';
import { fingerprintOfPicture } from '../../engine/containers/fingerprint.ts';
import type { Host } from '../host.ts';
import { recordNameOf, type EditRecord } from './edit-record.ts';
import type { RecordReader } from './record-reader.ts';
import { isUpload } from '../storage/uploads.ts';

export interface Picture {
  readonly path: string;
  readonly fingerprint: string;
}

/** The record that a picture's edits came from, and what to note in it once they have been filed. */
export interface Origin {
  readonly name: string;
  readonly note: Partial<EditRecord>;
}

export interface Found {
  readonly record?: EditRecord | undefined;
  /** Of the picture's own record. */
  readonly revision?: number | undefined;
  /** Present if the record is not the picture's own. */
  readonly origin?: Origin;
  /** With no record: that of a copy, or of another picture that lay here, for the user to judge. */
  readonly offer?: EditRecord | undefined;
}

interface Copy {
  readonly record: EditRecord;
  /** Its path no longer leads to the picture. */
  readonly isGone: boolean;
}

export class EditFinder {
  readonly reader: RecordReader;
  readonly #host: Host;
  /** By fingerprint, since a folder may hold many copies of one picture. */
  readonly #copies = new Map<string, Promise<Copy[]>>();

  constructor(reader: RecordReader, host: Host) {
    this.#host = host;
    this.reader = reader;
  }

  /** `mayBeRenamed` says which copies to take for the same file, where the disk cannot tell. */
  async find(picture: Picture, mayBeRenamed?: (path: string) => boolean): Promise<Found> {
    const { path, fingerprint } = picture;
    const own = await this.reader.read(recordNameOf(picture), path);
    const name = recordNameOf({ path });
    const byPath = await this.reader.read(name, path);
    if (byPath?.document && !byPath.fingerprint) {
      const record = { ...byPath, history: byPath.history ?? own?.history };
      return { record, revision: own?.revision, origin: { name, note: { fingerprint } } };
    }
    if (own) return { ...(await this.#followMoves(own, picture)), revision: own.revision };

    const former = await this.findLost(path);
    // What lies at an upload's path is always one picture, even if it was damaged for a while.
    if (former && isUpload(this.#host, path)) return takenFrom(former);

    const copies = await this.#copiesOf(fingerprint);
    const moved = likeliestFor(path, copies, ({ isGone }) => isGone);
    if (moved) return takenFrom(moved, { movedTo: path });
    const renamed = likeliestFor(
      path,
      copies,
      ({ record }) => record.document && mayBeRenamed?.(record.path),
    );
    if (renamed) return takenFrom(renamed);
    return { offer: former ?? likeliestFor(path, copies, ({ record }) => record.document) };
  }

  /** The last edits made at a path, of a picture that has not turned up elsewhere. */
  async findLost(path: string): Promise<EditRecord | undefined> {
    return (await this.reader.atPath(path)).find(({ document, movedTo }) => document && !movedTo);
  }

  /** A picture that was moved away, and is back, brings what was done to it meanwhile. */
  async #followMoves(own: EditRecord, { path, fingerprint }: Picture): Promise<Found> {
    const visited = new Set([own]);
    let last = own;
    for (const { movedTo } of visited) {
      if (movedTo === undefined || (await holds(movedTo, fingerprint))) break;
      last = (await this.reader.read(recordNameOf({ path: movedTo, fingerprint }))) ?? last;
      visited.add(last);
    }
    return last === own ? { record: own } : takenFrom(last, { movedTo: path });
  }

  #copiesOf(fingerprint: string): Promise<Copy[]> {
    const finding =
      this.#copies.get(fingerprint) ??
      this.reader.ofPicture(fingerprint).then(async (records) => {
        const copies: Copy[] = [];
        for (const record of records) {
          const isGone = !(await holds(record.path, fingerprint));
          if (!isGone || !record.movedTo) copies.push({ record, isGone });
        }
        return copies;
      });
    this.#copies.set(fingerprint, finding);
    return finding;
  }
}

function takenFrom(record: EditRecord, note: Origin['note'] = {}): Found {
  return { record, origin: { name: recordNameOf(record), note } };
}

/** The one with the same file name, or else the first. */
function likeliestFor(
  path: string,
  copies: readonly Copy[],
  fits: (copy: Copy) => unknown,
): EditRecord | undefined {
  const records = copies.filter(fits).map(({ record }) => record);
  const ending = `/${basename(path)}`;
  return records.find((record) => record.path.endsWith(ending)) ?? records[0];
}

async function holds(path: string, fingerprint: string): Promise<boolean> {
  return fingerprint === (await fingerprintOfPicture(path).catch(() => undefined));
}
