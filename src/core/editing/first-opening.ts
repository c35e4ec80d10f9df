import { documentsOf, type StoredHistory } from '../autosave/stored-history.ts';
import { sameDocument } from '../document/same-document.ts';
import type { TintypeDocument } from '../document/schema.ts';
import { migrate } from '../graph/migrate.ts';
import { appendFilter, withEverydayFilters } from './edit-adjustments.ts';
import { withoutIdleProcesses } from './update-process.ts';

/** What a photo was given when it was opened, while documents were of version 1. */
// prettier-ignore
const VERSION_1_FILTERS = [
  'exposure', 'contrast', 'tone', 'white-balance', 'vibrance', 'saturation', 'selective-hsl',
];

/**
 * What to make of each step of a stored history of `file`. If that began with the photo as version 1
 * opened it, such steps become the photo as it opens today, so that undoing all leaves it unedited.
 */
export function openingAsToday(
  file: TintypeDocument,
  history: StoredHistory,
): (step: TintypeDocument) => TintypeDocument {
  const today = withEverydayFilters(file);
  const then = migrate({ ...VERSION_1_FILTERS.reduce(appendFilter, file), version: 1 });
  const isThen = (step: TintypeDocument): boolean =>
    sameDocument(withoutIdleProcesses(step), withoutIdleProcesses(then));
  const isOld = today !== file && isThen(documentsOf(history)[0]!);
  return (step) =>
    isOld && isThen(step) ? { ...step, nodes: today.nodes, output: today.output } : step;
}
