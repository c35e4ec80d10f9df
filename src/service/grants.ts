import { basename } from 'node:path';
import { filePathsOf } from '../core/document/paths.ts';
import type { TintypeDocument } from '../core/document/schema.ts';
import { fileError } from '../engine/files/file-error.ts';

/**
 * The files that the user has opened, which are all that the page may have read. Paths are compared
 * as text, so no spelling of a path can reach a file that was not granted.
 */
export class Grants {
  readonly #paths = new Set<string>();

  addFilesOf(document: TintypeDocument): void {
    for (const path of filePathsOf(document)) {
      // Moves it to the end, for `match`.
      this.#paths.delete(path);
      this.#paths.add(path);
    }
  }

  /** Call it on every document that comes from the page, before the engine sees it. */
  check(document: TintypeDocument): void {
    const refused = filePathsOf(document).find((path) => !this.#paths.has(path));
    if (refused !== undefined)
      throw fileError('open', refused, 'it has not been opened in Tintype');
  }

  /** The path itself if it is granted, or else the file of that name that was opened last. */
  match(path: string): string | undefined {
    if (this.#paths.has(path)) return path;
    // macOS may hand over the same accented name composed or decomposed.
    const name = basename(path).normalize();
    return [...this.#paths].findLast((granted) => basename(granted).normalize() === name);
  }
}
