import { z } from 'zod';
import type { TintypeDocument } from '../document/schema.ts';
import type { Suggestion } from '../stack/goals.ts';
import { exempt, readableDocument, readablePath } from './access.ts';
import type { OpenOutcome } from './files.ts';
import { jobIdSchema } from './jobs.ts';
import { takes } from './method.ts';

/** A document, and the id of a stack in it. */
const ofStack = z.strictObject({ document: readableDocument, node: z.string() });

export const stackMethods = {
  /**
   * Opens a new stack of pictures, or of a clip's frames, as a document, which is kept in the data
   * folder until saved. Its mode is `auto`.
   */
  'stack.create': takes(
    z.strictObject({
      paths: z.array(readablePath).min(1),
      name: exempt(z.string(), 'It is made into a name with no folder.'),
    }),
  ).returns<readonly OpenOutcome[]>(),
  /** Gives the document with the frames' alignments in it. */
  'stack.align': takes(ofStack.extend({ job: jobIdSchema })).returns<TintypeDocument>(),
  /** As `preview.prepare`, but makes the result even while one frame is shown alone. */
  'stack.prepare': takes(ofStack.extend({ job: jobIdSchema, draft: z.boolean() })).returns<void>(),
  /** What the frames seem to have been shot for. Nothing unless two of them are aligned. */
  'stack.suggest': takes(ofStack).returns<Suggestion | undefined>(),
};
