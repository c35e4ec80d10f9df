import { z } from 'zod';
import { documentSchema } from '../document/schema.ts';
import { exportOptionsSchema, type ExportResult } from '../export-options.ts';
import { fileNameSchema } from './files.ts';
import { jobIdSchema } from './jobs.ts';
import { takes } from './method.ts';

export const exportMethods = {
  /**
   * Electron offers `name` in a save dialog, and fails as `cancelled` if that is dismissed. The web
   * host writes `name` in its export folder, and fails as `file-exists` unless `options.force`.
   */
  'export.picture': takes(
    z.strictObject({
      job: jobIdSchema,
      document: documentSchema,
      name: fileNameSchema,
      options: exportOptionsSchema.default({}),
    }),
  ).returns<ExportResult>(),
  /** Shows a file that was exported in the Finder. */
  'export.reveal': takes(z.strictObject({ path: z.string() })).returns<void>(),
};
