import { basename } from 'node:path';
import { valuesAt, type Field } from '../core/api/access.ts';
import { filePathsOf } from '../core/graph/paths.ts';
import type { TintypeDocument } from '../core/document/schema.ts';
import { fileError } from '../engine/files/file-error.ts';

/**
 * The files that the user has opened, which are all that the page may have read. Paths are compared
 * as text, so no spelling of a path can reach a file that was not granted.
 */
export class Grants {
  readonly #paths = new Set<string>();
  readonly #opened = new Set<string>();
  readonly #unlisted = new Set<string>();

  add(path: string): void {
    // Moves it to the end, for `match`.
    this.#paths.delete(path);
    this.#paths.add(path);
  }

  addFilesOf(document: TintypeDocument): void {
    for (const path of filePathsOf(document)) this.add(path);
  }

  has(path: string): boolean {
    return this.#paths.has(path);
  }

  /** Refuses arguments that name a file which their marks in the contract do not allow. */
  checkArgs(fields: readonly Field[], args: unknown): void {
    for (const { keys, access } of fields) {
      for (const value of valuesAt(args, keys)) {
        if (access?.kind === 'readable-document') this.checkDocument(value as TintypeDocument);
        if (access?.kind === 'readable-path') this.#checkPath(value as string);
        if (access?.kind === 'opened-path') this.checkOpened(value as string);
      }
    }
  }

  checkDocument(document: TintypeDocument): void {
    for (const path of filePathsOf(document)) this.#checkPath(path);
  }

  #checkPath(path: string): void {
    if (!this.has(path)) throw refusal(path);
  }

  /**
   * Notes a file that the user opened or saved itself, and not one that a document merely names.
   * Only these are saved over, or opened again at the next launch.
   */
  addOpened(path: string): void {
    this.#opened.add(path);
    this.#unlisted.add(path);
  }

  /** The files opened since a window last listed its photos, which may be among them by now. */
  get unlisted(): ReadonlySet<string> {
    return this.#unlisted;
  }

  markListed(paths: readonly string[]): void {
    for (const path of paths) this.#unlisted.delete(path);
  }

  checkOpened(path: string): void {
    if (!this.#opened.has(path)) throw refusal(path);
  }

  /** The path itself if it is granted, or else the file of that name that was opened last. */
  match(path: string): string | undefined {
    if (this.#paths.has(path)) return path;
    // macOS may hand over the same accented name composed or decomposed.
    const name = basename(path).normalize();
    return [...this.#paths].findLast((granted) => basename(granted).normalize() === name);
  }
}

function refusal(path: string): Error {
  return fileError('open', path, 'it has not been opened in Tintype');
}
