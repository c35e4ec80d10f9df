import { z } from 'zod';
import { receivedDocumentSchema } from '../graph/parse.ts';
import { exempt, openedPath } from './access.ts';
import type { OpenOutcome } from './files.ts';
import { takes } from './method.ts';

export interface RecentFile {
  readonly name: string;
  readonly path: string;
  /** Where it lies, for people. A copy that Tintype keeps of an upload has none. */
  readonly folder?: string;
}

export interface UnsavedStack {
  readonly name: string;
  readonly path: string;
  readonly frames: number;
  /** When it was last edited, in milliseconds since 1970. */
  readonly time: number;
}

export interface RestoredSession {
  readonly paths: readonly string[];
  /** One for each path. */
  readonly files: readonly OpenOutcome[];
  /** The path of the one that was showing. */
  readonly current?: string | undefined;
}

export type SharedPart = 'open' | 'presets' | 'recent' | 'settings';

const listedPath = exempt(z.string(), 'It is only looked for in a list that the host has.');

export const sessionMethods = {
  /** Replaces the unsaved edits of an open file, whoever made them. A window uses `edits.keep`. */
  'session.keepEdits': takes(
    z.strictObject({
      path: openedPath,
      document: exempt(
        receivedDocumentSchema,
        'Its files are stored with no grant that they lack.',
      ).optional(),
    }),
  ).returns<void>(),
  /**
   * Notes which files are open. The one that is showing becomes the most recent. With `closed`, only
   * those leave the list, and the files of other windows stay in it.
   */
  'session.keepOpen': takes(
    z.strictObject({
      paths: z.array(openedPath),
      current: listedPath.optional(),
      closed: z.array(listedPath).optional(),
    }),
  ).returns<void>(),
  /** The paths that are noted as open. */
  'session.listed': takes(z.undefined()).returns<readonly string[]>(),
  /** Opens the files that were last noted as open. */
  'session.restore': takes(z.undefined()).returns<RestoredSession>(),
  /** Newest first, without those that cannot be found now. */
  'recent.list': takes(z.undefined()).returns<readonly RecentFile[]>(),
  /** Takes only a path that is in the list, or that of an unsaved stack. */
  'recent.open': takes(z.strictObject({ path: listedPath })).returns<readonly OpenOutcome[]>(),
  'recent.clear': takes(z.undefined()).returns<void>(),
  /** The stacks that exist only in the data folder, however old. Newest first. */
  'recent.stacks': takes(z.undefined()).returns<readonly UnsavedStack[]>(),
  /** Takes an unsaved stack off that list, or puts it back. Any other path is passed over. */
  'recent.discardStack': takes(
    z.strictObject({ path: listedPath, isDiscarded: z.boolean() }),
  ).returns<void>(),
};

export interface SessionEvents {
  /** Something in the data folder could not be used. */
  'session.warning': { readonly message: string };
  /** A window of this host, or of another on the same data folder, has changed it. */
  'session.changed': { readonly part: SharedPart };
}
