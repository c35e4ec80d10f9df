import { z } from 'zod';
import {
  DOCUMENT_VERSION,
  documentSchema,
  MAX_NODES,
  type TintypeDocument,
} from '../document/schema.ts';
import { migrate } from '../graph/migrate.ts';

/** How many steps are kept before the present one, and how many after it. */
export const STORED_STEPS = 100;

const soundNodes = new WeakSet<object>();

/** Steps and photos share most of their nodes, so each is checked once, and none is copied. */
function isSound(value: unknown): boolean {
  const document = Object(value) as TintypeDocument;
  if (!Array.isArray(document.nodes) || document.nodes.length > MAX_NODES) return false;
  const nodes = document.nodes.filter((node) => !soundNodes.has(node));
  if (!documentSchema.safeParse({ ...document, nodes }).success) return false;
  for (const node of nodes) soundNodes.add(node);
  return document.version <= DOCUMENT_VERSION;
}

export const storedDocumentSchema: z.ZodType<TintypeDocument> = z
  .custom<TintypeDocument>(isSound)
  .transform(migrate);

const stepSchema = z.object({ label: z.string(), document: storedDocumentSchema });
const stepsSchema = z.array(stepSchema).readonly();

export const storedHistorySchema = z.object({
  past: stepsSchema,
  present: stepSchema,
  future: stepsSchema,
});

export type StoredHistory = z.infer<typeof storedHistorySchema>;

export function documentsOf({ past, present, future }: StoredHistory): TintypeDocument[] {
  return [...past, present, ...future].map(({ document }) => document);
}

/** The steps that are no further than `reach` from the present one, with their documents changed. */
export function trimHistory(
  { past, present, future }: StoredHistory,
  reach: number = STORED_STEPS,
  change: (document: TintypeDocument) => TintypeDocument = (document) => document,
): StoredHistory {
  const kept = ({ label, document }: typeof present) => ({ label, document: change(document) });
  return {
    past: past.slice(Math.max(past.length - reach, 0)).map(kept),
    present: kept(present),
    future: future.slice(0, reach).map(kept),
  };
}
