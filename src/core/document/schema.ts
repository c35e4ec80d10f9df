import { z } from 'zod';

export const DOCUMENT_EXTENSION = '.tintype';
export const DOCUMENT_VERSION = 2;
export const MAX_NODES = 2000;

// The schema checks shape alone and keeps keys that it does not know, so a document with a filter
// or parameter from a later release opens and saves intact. `findProblems` checks the meaning.
const nodeSchema = z.looseObject({
  id: z.string().min(1),
  type: z.string().min(1),
  label: z.string().optional(),
  bypass: z.boolean().optional(),
  position: z.tuple([z.number(), z.number()]).readonly().optional(),
  inputs: z.record(z.string(), z.union([z.string(), z.array(z.string())])).optional(),
  params: z.record(z.string(), z.unknown()).optional(),
});

export const documentSchema = z.looseObject({
  format: z.literal('tintype'),
  version: z.int().min(1),
  /** The long edge, in pixels, of the picture that a preset's lengths were chosen for. */
  longEdge: z.number().positive().optional(),
  /** The moment of its clip that is shown, in seconds. */
  time: z.number().min(0).optional(),
  /** The source or stack that is the photo, where the main chain does not start at it. */
  photoId: z.string().optional(),
  /** Whether the photo is edited with its light above white. */
  hdr: z.boolean().optional(),
  nodes: z.array(nodeSchema).max(MAX_NODES),
  output: z.string(),
});

export type GraphNode = z.infer<typeof nodeSchema>;
export type TintypeDocument = z.infer<typeof documentSchema>;
