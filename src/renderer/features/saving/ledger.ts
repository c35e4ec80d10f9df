// A window's side of core/api/edits.ts: for each photo, what the window has and what the data folder
// is known to have.

import type { EditsChange, EditsRevision, RestoredFile } from '../../../core/api/edits.ts';
import { TintypeError } from '../../../core/errors.ts';
import type { Client } from '../../base/host/create-client.ts';
import { isEdited, type ListedFile, type Photo } from '../../state/photos/photo.ts';
import { workOf, type Work } from '../../state/photos/work.ts';
import { mergeHistories, sameWork } from './merge-work.ts';
import { sendChanges } from './send-changes.ts';

export type Entry = Work & Pick<Photo, 'id' | 'name' | 'path' | 'revision' | 'isUnfiled'>;

export type Arrival = Work & Pick<Photo, 'missing'>;

/** What a ledger needs of its window. */
export interface LedgerWindow extends Pick<Client, 'call'> {
  /** There is something for `exchange` to do. */
  wantExchange(): void;
  /** Whether the photo is in the middle of a gesture, which other windows' changes wait for. */
  isBusy(id: string): boolean;
  /** Puts what other windows have done into the open photos. */
  show(arrivals: ReadonlyMap<string, Arrival>): void;
  reportCollision(name: string, collisions: readonly string[]): void;
}

interface Account {
  latest: Entry;
  /** What `revision` holds. */
  base: Work;
  revision: number;
  isUnfiled: boolean;
  /** Another window has kept a later revision. */
  isBehind: boolean;
  isOpen: boolean;
  /** The last that was sent, until its outcome is known. */
  sending?: Entry | undefined;
  isReading?: boolean;
}

const WORK: readonly (keyof Work)[] = ['document', 'saved', 'history', 'fingerprint'];

/** Saving a photo as a document gives it another path, and so another account. */
function keyOf({ id, path }: Entry): string {
  return `${id} ${path}`;
}

export class Ledger {
  readonly #window: LedgerWindow;
  readonly #accounts = new Map<string, Account>();
  readonly #unwritten = new Set<Account>();
  /** By path. News may come before the photo that it is about. */
  readonly #news = new Map<string, EditsRevision>();
  #serial = 0;

  constructor(window: LedgerWindow) {
    this.#window = window;
  }

  get hasUnwritten(): boolean {
    return this.#unwritten.size > 0;
  }

  /** Call it as a photo opens, and whenever it changes. */
  note(entry: Entry): void {
    const account = this.#accounts.get(keyOf(entry)) ?? this.#open(entry);
    const isChanged = WORK.some((part) => entry[part] !== account.latest[part]);
    account.latest = entry;
    account.isOpen = true;
    // Saving it anew over its own file has cleared what was kept, which is no other window's change.
    const { revision = 0 } = entry;
    const isCleared = revision > account.revision;
    if (isCleared) Object.assign(account, { revision, isUnfiled: true, isBehind: false });
    if (isChanged || isCleared) this.#review(account);
  }

  /** What is unwritten of the other photos is still kept. */
  closeAllBut(entries: readonly Entry[]): void {
    const open = new Set(entries.map(keyOf));
    for (const [key, account] of this.#accounts) {
      if (open.has(key)) continue;
      account.isOpen = false;
      this.#review(account);
    }
  }

  /** Photo `id` has been saved over the file at `path`, so what others had for that file is void. */
  supersede(path: string, id: string): void {
    for (const [key, account] of this.#accounts) {
      if (account.latest.path !== path || account.latest.id === id) continue;
      this.#accounts.delete(key);
      this.#unwritten.delete(account);
    }
  }

  hear(news: readonly EditsRevision[]): void {
    for (const each of news) this.#news.set(each.path, each);
    const paths = new Set(news.map(({ path }) => path));
    for (const account of this.#accounts.values()) {
      if (paths.has(account.latest.path)) this.#heed(account);
    }
  }

  /** Whether a file that is not a photo yet has work to send, or to take in. */
  concerns({ path, revision = 0, isUnfiled = false }: ListedFile): boolean {
    return isUnfiled || (this.#news.get(path)?.revision ?? 0) > revision;
  }

  /** Sends what is unwritten, and takes in what other windows have kept. Calls may overlap. */
  async exchange(): Promise<void> {
    const errors = await Promise.all([this.#send(), this.#catchUp()]);
    const [error] = errors.flat();
    if (error) throw new TintypeError(error);
  }

  #open(entry: Entry): Account {
    const { revision = 0, isUnfiled = false } = entry;
    const account = {
      latest: entry,
      base: entry,
      revision,
      isUnfiled,
      isBehind: false,
      isOpen: true,
    };
    this.#accounts.set(keyOf(entry), account);
    this.#heed(account);
    this.#review(account);
    return account;
  }

  #heed(account: Account): void {
    const { revision = 0, writer } = this.#news.get(account.latest.path) ?? {};
    if (revision <= account.revision || writer === account.latest.id) return;
    account.isBehind = true;
    this.#window.wantExchange();
  }

  #review(account: Account): void {
    const { latest, base, sending, isUnfiled, isBehind, isOpen } = account;
    if (this.#accounts.get(keyOf(latest)) !== account) return;
    // A change that is on its way has to be taken back, even if the photo is now as it was.
    const isUnwritten = isUnfiled || sending !== undefined || !sameWork(latest, base);
    if (isUnwritten) this.#unwritten.add(account);
    else this.#unwritten.delete(account);
    if (!isUnwritten && !isOpen) this.#accounts.delete(keyOf(latest));
    else if (isBehind || this.#isDue(account)) this.#window.wantExchange();
  }

  /** The playhead of an edited clip is kept too, though nobody need stay for it. */
  #isDue(account: Account): boolean {
    const { latest, base, sending, isBehind, isReading } = account;
    if (isBehind || isReading || (sending && sameWork(latest, sending))) return false;
    return (
      this.#unwritten.has(account) ||
      (latest.document.time !== base.document.time && isEdited(latest))
    );
  }

  /** Gives the errors of single photos. */
  async #send(): Promise<string[]> {
    const due = [...this.#accounts.values()].filter((account) => this.#isDue(account));
    if (due.length === 0) return [];
    const sent = due.map((account) => (account.sending = account.latest));
    const serial = ++this.#serial;
    try {
      const outcomes = await sendChanges(
        this.#window,
        due.map((account) => changeOf(account, serial)),
      );
      return outcomes.flatMap((outcome, index) => {
        const account = due[index]!;
        if ('error' in outcome) return [outcome.error];
        if ('isStale' in outcome) account.isBehind = true;
        else if (account.sending === sent[index] || outcome.revision > account.revision) {
          Object.assign(account, {
            base: sent[index],
            revision: outcome.revision,
            isUnfiled: false,
          });
        }
        return [];
      });
    } finally {
      for (const [index, account] of due.entries()) {
        if (account.sending === sent[index]) account.sending = undefined;
        this.#review(account);
      }
    }
  }

  /** Likewise. */
  async #catchUp(): Promise<string[]> {
    const behind = [...this.#accounts.values()].filter(
      (account) =>
        account.isBehind && !account.sending && !account.isReading && !this.#isBusy(account),
    );
    if (behind.length === 0) return [];
    for (const account of behind) account.isReading = true;
    try {
      const files = behind.map(({ latest: { path, fingerprint } }) => ({ path, fingerprint }));
      const outcomes = await this.#window.call('edits.read', { files });
      const arrivals = new Map<string, Arrival>();
      for (const [index, outcome] of outcomes.entries()) {
        const account = behind[index]!;
        if ('error' in outcome || this.#isBusy(account)) continue;
        const arrival = this.#takeIn(account, outcome);
        if (arrival && account.isOpen) arrivals.set(account.latest.id, arrival);
      }
      if (arrivals.size > 0) this.#window.show(arrivals);
      return outcomes.flatMap((outcome) => ('error' in outcome ? [outcome.error] : []));
    } finally {
      for (const account of behind) {
        account.isReading = false;
        this.#review(account);
      }
    }
  }

  #isBusy({ isOpen, latest }: Account): boolean {
    return isOpen && this.#window.isBusy(latest.id);
  }

  /** Gives what the photo is to become, if that is a change. */
  #takeIn(account: Account, kept: RestoredFile): Arrival | undefined {
    const { base, latest: ours } = account;
    const { revision = 0, missing } = kept;
    account.isBehind = false;
    // The news was of another picture that has been at this path.
    if (revision <= account.revision) return undefined;

    const theirs = workOf(kept, ours.document.time ?? 0);
    Object.assign(account, { base: theirs, revision, isUnfiled: false });
    this.#heed(account);
    if (sameWork(ours, theirs)) return undefined;
    const { history, collisions } = mergeHistories({ base, ours, theirs });
    if (collisions.length > 0) this.#window.reportCollision(ours.name, collisions);
    const merged = { ...theirs, history, document: history.present.document };
    account.latest = { ...ours, ...merged };
    return { ...merged, missing };
  }
}

function changeOf({ latest, revision }: Account, serial: number): EditsChange {
  const { id: writer, path, fingerprint, history } = latest;
  const document = isEdited(latest) ? latest.document : undefined;
  return { path, fingerprint, revision, writer, serial, document, history };
}
