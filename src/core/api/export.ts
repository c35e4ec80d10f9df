import { z } from 'zod';
import { clipOptionsSchema, type ClipResult } from '../clip.ts';
import { exportOptionsSchema, type ExportResult } from '../export-options.ts';
import type { LutResult } from '../lut/write-cube.ts';
import { patternSchema } from '../name-pattern.ts';
import { bareName, exempt, readableDocument } from './access.ts';
import { chunkSchema } from './batch-chunks.ts';
import { jobIdSchema } from './jobs.ts';
import { takes } from './method.ts';

export type PhotoOutcome = { readonly index: number } & (
  { readonly result: ExportResult | ClipResult } | { readonly error: string }
);

export interface ExportEvents {
  /** `batch` is the id that its photos were queued under, if they were. */
  'export.outcome': PhotoOutcome & { readonly batch?: string };
}

const batchSchema = z.strictObject({
  job: jobIdSchema,
  pattern: exempt(patternSchema, 'It has no folder in it.'),
  options: exportOptionsSchema.omit({ force: true }),
});

export const exportMethods = {
  /**
   * Electron offers `name` in a save dialog, and fails as `cancelled` if that is dismissed. The web
   * host writes `name` in its export folder, and fails as `file-exists` unless `options.force`.
   * Neither replaces a file that is open, or that an open photo is made from.
   */
  'export.picture': takes(
    z.strictObject({
      job: jobIdSchema,
      document: readableDocument,
      name: bareName,
      options: exportOptionsSchema.default({}),
    }),
  ).returns<ExportResult>(),
  /** Every frame of the document's clip. Its place is chosen as a picture's is. */
  'export.clip': takes(
    z.strictObject({
      job: jobIdSchema,
      document: readableDocument,
      name: bareName,
      options: clipOptionsSchema.default({}),
    }),
  ).returns<ClipResult>(),
  /**
   * Electron asks for a folder, and the web host uses its export folder. No file is replaced: a
   * name that is taken gains a number. Each photo's outcome also comes as an event.
   */
  'export.batch': takes(
    batchSchema.extend({
      photos: z
        .array(
          z.strictObject({
            name: exempt(z.string(), 'Its folder is dropped.'),
            document: readableDocument,
          }),
        )
        .min(1),
    }),
  ).returns<readonly PhotoOutcome[]>(),
  /** Adds photos to a batch that is too large for one call, under an id of the caller's choosing. */
  'export.queue': takes(
    z.strictObject({
      batch: jobIdSchema,
      parcel: exempt(chunkSchema, 'A photo that may not be read fails by itself, in its turn.'),
    }),
  ).returns<void>(),
  /** Exports the photos that were queued under that id, as `export.batch` does. */
  'export.queued': takes(batchSchema.extend({ batch: jobIdSchema })).returns<
    readonly PhotoOutcome[]
  >(),
  /** The document's colour part as a `.cube` file, whose place is chosen as a picture's is. */
  'export.lut': takes(
    z.strictObject({
      document: readableDocument,
      name: bareName,
      force: z.boolean().optional(),
    }),
  ).returns<LutResult>(),
  /** Shows a file that was exported in the Finder. */
  'export.reveal': takes(
    z.strictObject({ path: exempt(z.string(), 'It must be one that was exported.') }),
  ).returns<void>(),
};
