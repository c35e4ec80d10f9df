import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir, uptime } from 'node:os';
import { join, resolve } from 'node:path';

const MARKER = /^in-flight-(\d+)-\d+$/;

let markersMade = 0;

function defaultFolder(): string {
  return resolve(
    process.env['TINTYPE_DATA_DIR'] || join(homedir(), 'Library/Caches/Tintype'),
    'metal',
  );
}

/**
 * What one run leaves for the next about Metal. Losing any of it does no harm, so a folder that
 * cannot be written is passed over.
 */
export class MetalRecords {
  readonly #folder: string;

  constructor(folder: string = defaultFolder()) {
    this.#folder = folder;
  }

  /** Keeps a marker on disk during `work`, which stays there only if the process dies. */
  async inFlight<Result>(work: () => Promise<Result>): Promise<Result> {
    const name = `in-flight-${process.pid}-${markersMade++}`;
    const remove = (): void => this.#remove(name);
    this.#write(name, '');
    process.once('exit', remove);
    try {
      return await work();
    } finally {
      process.off('exit', remove);
      remove();
    }
  }

  /** Whether a process died with work in flight. It says so once, so the next run tries Metal again. */
  takeDeath(): boolean {
    const names = attempt(() => readdirSync(this.#folder)) ?? [];
    const left = names.filter((name) => MARKER.test(name) && this.#isAbandoned(name));
    for (const name of left) this.#remove(name);
    return left.length > 0;
  }

  hasPassed(fingerprint: string): boolean {
    return this.#read('self-test') === fingerprint;
  }

  notePass(fingerprint: string): void {
    this.#write('self-test', fingerprint);
  }

  /** The time and the reason. */
  get lastFailure(): string | undefined {
    return this.#read('last-failure');
  }

  /** Metal must pass its self-test again before it is next used. */
  noteFailure(reason: string): void {
    this.#remove('self-test');
    this.#write('last-failure', `${new Date().toISOString()}: ${reason}`);
  }

  #isAbandoned(name: string): boolean {
    const written = attempt(() => statSync(join(this.#folder, name)).mtimeMs);
    if (written === undefined) return false;
    // After a restart, some other process may have the id.
    if (written < Date.now() - 1000 * uptime()) return true;
    return !attempt(() => process.kill(Number(MARKER.exec(name)?.[1]), 0));
  }

  #read(name: string): string | undefined {
    return attempt(() => readFileSync(join(this.#folder, name), 'utf8'));
  }

  #write(name: string, text: string): void {
    attempt(() => {
      mkdirSync(this.#folder, { recursive: true });
      writeFileSync(join(this.#folder, name), text);
    });
  }

  #remove(name: string): void {
    attempt(() => rmSync(join(this.#folder, name)));
  }
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
