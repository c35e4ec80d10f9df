import { z } from 'zod';
import { documentSchema } from '../document/schema.ts';
import type { OpenOutcome } from './files.ts';
import { takes } from './method.ts';

export interface RecentFile {
  readonly name: string;
  readonly path: string;
  /** Where it lies, for people. A copy that Tintype keeps of an upload has none. */
  readonly folder?: string;
}

export interface RestoredSession {
  readonly files: readonly OpenOutcome[];
  /** The path of the one that was showing. */
  readonly current?: string | undefined;
}

export const sessionMethods = {
  /** Keeps the unsaved edits of an open file. With no document, there are none any more. */
  'session.keepEdits': takes(
    z.strictObject({ path: z.string(), document: documentSchema.optional() }),
  ).returns<void>(),
  /** Notes which files are open. The one that is showing becomes the most recent. */
  'session.keepOpen': takes(
    z.strictObject({ paths: z.array(z.string()), current: z.string().optional() }),
  ).returns<void>(),
  /** Opens the files that were last noted as open. */
  'session.restore': takes(z.undefined()).returns<RestoredSession>(),
  /** Newest first, without those that cannot be found now. */
  'recent.list': takes(z.undefined()).returns<readonly RecentFile[]>(),
  /** Takes only a path that is in the list. */
  'recent.open': takes(z.strictObject({ path: z.string() })).returns<readonly OpenOutcome[]>(),
  'recent.clear': takes(z.undefined()).returns<void>(),
};

export interface SessionEvents {
  /** Something in the data folder could not be used. */
  'session.warning': { readonly message: string };
}
